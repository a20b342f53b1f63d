// dist/libxml2.cjs. libxml2-wasm has a top-level await, which bundlers refuse or deadlock on, even in
// an app that never validates. So both builds use a copy that lies inside an async function.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { licenceOf, packageOf } from "./dependencies.js";

const IMPORT = 'import("libxml2-wasm")';

async function writeCopy(file) {
  const library = fileURLToPath(import.meta.resolve("libxml2-wasm"));
  const entry = `import * as engine from ${JSON.stringify(library)}; loaded = engine;`;
  await build({
    input: "entry",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "entry" ? id : null),
        load: (id) => (id === "entry" ? entry : null),
      },
    ],
    platform: "neutral",
    external: /^node:/,
    // Its way for Node needs a file's URL, which a bundle has not. Its way for the web runs anywhere.
    transform: {
      define: { "globalThis.process": "undefined", "import.meta.url": '""' },
    },
    output: {
      file,
      minify: true,
      postBanner: `/*! ${licenceOf(packageOf(library))} */
"use strict";
module.exports = async () => { let loaded;`,
      postFooter: "return loaded; };",
    },
  });
}

export function redirectLibxml2({ folder }) {
  return {
    name: "redirect-libxml2",
    async transform(code) {
      if (!code.includes(IMPORT)) return null;
      await writeCopy(path.join(folder, "dist/libxml2.cjs"));
      const copy = 'import("#libxml2").then((copy) => copy.default())';
      return { code: code.replace(IMPORT, copy), map: null };
    },
  };
}
