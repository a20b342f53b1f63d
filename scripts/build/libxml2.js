// libxml2-wasm has a top-level await. A bundler reads it even for an app that never validates, and
// refuses it in a classic script or a worker. So the web builds carry a copy inside an async function.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const ID = "\0/libxml2";

async function wrapLibrary() {
  const input = fileURLToPath(import.meta.resolve("libxml2-wasm"));
  const folder = path.join(input, "../..");
  const { output } = await build({
    input,
    write: false,
    platform: "neutral",
    external: /^node:/,
    logLevel: "silent",
  });
  const [, body, names] = /^(.*)\nexport \{([^}]*)\};\s*$/s.exec(output[0].code);
  const licences = fs
    .readdirSync(folder)
    .filter((name) => name.startsWith("LICENSE"))
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
  return `let loading;
/*! libxml2-wasm\n\n${licences.join("\n")} */
export function load() {
  return (loading ??= (async () => {
${body}
return { ${names.replace(/(\S+) as (\w+)/g, "$2: $1")} };
  })());
}`;
}

export const carryLibxml2 = {
  name: "carry-libxml2",
  // Without a source map, which would hold the WebAssembly a second time.
  load: async (id) => (id === ID ? { code: await wrapLibrary(), map: { mappings: "" } } : null),
  transform: (code) => ({
    code: code.replace(
      'import("libxml2-wasm")',
      `import(${JSON.stringify(ID)}).then(({ load }) => load())`,
    ),
    map: null,
  }),
};
