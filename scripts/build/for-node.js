// dist/node/ and dist/command/. They are CommonJS however they are loaded, so that `import` and
// `require` give the same classes, and so that a file can wait until it is first used.
import { transformSync } from "@swc/core";
import fs from "node:fs";
import path from "node:path";
import { bundle, nameOf, partOf } from "./bundle.js";
import { filesUnder, packages } from "./targets.js";

const LIBRARY = "\0library";
/** What nearly every program runs goes into the first file. The rest is not even parsed until it is called. */
const READS_ARCHIVES =
  /^(?:core\/src\/(?!testing|copying|cache\/weights|names\/glob|text\/parse-json|containers\/overlay)|archive\/(?!src\/access\/paged)|container-zip\/src\/(?!pack|writing)|compression\/|container-directory\/src\/(?:open-file|file-errors))/;
const READS_TREES =
  /^(?:xml\/src\/(?!writer|reading|recovery|external|xinclude|dtd|xpath)|loader-tree\/src\/(?:model\/(?!markup|tree-w|layout|query)|io\/(?:node-assembler|build-tree)))/;
const RUNS_COMMANDS = /^(?:cli|locations)\//;

/** Jest's `require` loads no ES module, and its jsdom environment hides some of Node's globals. */
const PRELUDE = `
  require = ((own) => (id) => { try { return own(id); } catch (error) { return own("./host.cjs").retry(id, error); } })(require);
  const IMPORT = (id) => require("./host.cjs").import(id);
  const { TextDecoder, TextEncoder } = globalThis.TextDecoder ? globalThis : require("node:util");
  const { setImmediate } = globalThis.setImmediate ? globalThis : require("node:timers");
`.replace(/\s+/g, " ");

const toLazyCommonJs = {
  name: "to-lazy-commonjs",
  // SWC would turn `import()` into `require`, which cannot load a module with top-level await.
  transform: (code) => ({
    code: code.replace(/(?<!typeof )\bimport\((?="(?!\.|@holdall))/g, "IMPORT("),
    map: null,
  }),
  renderChunk(code, { fileName }) {
    const { code: converted, map } = transformSync(code, {
      swcrc: false,
      filename: fileName,
      sourceMaps: true,
      jsc: {
        target: "esnext",
        parser: { syntax: "ecmascript" },
        // One character beyond ASCII would double the size of the source in memory.
        output: { charset: "ascii" },
        minify: { compress: false, mangle: false, format: { comments: false } },
      },
      module: {
        type: "commonjs",
        lazy: { patterns: ["."] },
        importInterop: "node",
        exportInteropAnnotation: false,
      },
    });
    // On the line of "use strict", so that the source map holds.
    return { code: converted.replace("\n", ` ${PRELUDE}\n`), map };
  },
};

async function build(target, { input, dir, isFirst, plugins = [] }) {
  const fileOf = (id) =>
    Object.values(input).includes(id) ? null : isFirst(id) ? "first" : partOf(id);
  const groups = [{ name: fileOf, tags: ["$initial"], includeDependenciesRecursively: false }];
  await bundle(target, {
    input,
    plugins: [...plugins, toLazyCommonJs],
    output: {
      dir,
      minify: false,
      codeSplitting: { groups },
      entryFileNames: "[name].cjs",
      chunkFileNames: (chunk) => `${chunk.name === "first" ? chunk.name : nameOf(chunk)}.cjs`,
    },
  });
  for (const file of ["host.cjs", "import.cjs"]) {
    const source = path.join(import.meta.dirname, "runtime", file);
    fs.copyFileSync(source, path.join(target.folder, "dist", dir, file));
  }
}

function liesIn(id, ...patterns) {
  const file = path.relative("packages", id).replaceAll(path.sep, "/");
  return patterns.some((pattern) => pattern.test(file));
}

export function buildCommand(target) {
  return build(target, {
    input: { main: path.resolve("packages/cli/src/main.ts") },
    dir: "command",
    isFirst: (id) => liesIn(id, RUNS_COMMANDS, READS_ARCHIVES),
  });
}

/** Every `export function`, `class` and `const` in a target's sources. */
function findDefinitions({ folder, isAllInOne }) {
  const folders = isAllInOne ? packages.map((name) => `packages/${name}`) : [folder];
  const definition = /^export (?:abstract |async )?(class|const|function)\*? (\w+)/gm;
  return folders
    .flatMap((owner) => filesUnder(path.resolve(owner, "src")))
    .flatMap((file) =>
      [...fs.readFileSync(file, "utf8").matchAll(definition)].map(([, kind, name]) => ({
        file,
        name,
        isFunction: kind === "function",
      })),
    );
}

/** All entries of a package share one file, and each gets two short ones that pick its names. */
export async function buildLibrary(target, namesByEntry) {
  const exported = new Set(Object.values(namesByEntry).flat());
  const definitions = findDefinitions(target).filter(({ name }) => exported.has(name));
  // An ES module has to hold its classes from the start. A function can be stood in for.
  const values = definitions.filter(({ isFunction }) => !isFunction);
  const isFirst = (id) =>
    liesIn(id, READS_ARCHIVES, READS_TREES) || values.some(({ file }) => file === id);
  const canWait = (name) =>
    definitions.some((found) => found.name === name && !isFirst(found.file));
  const idOf = (entry, name) => (entry === "index" ? name : `${entry.replace(/\W/g, "_")}_${name}`);

  const source = Object.entries(target.entries).map(([entry, file]) => {
    const names = namesByEntry[entry].map((name) => `${name} as ${idOf(entry, name)}`);
    return `export { ${names} } from ${JSON.stringify(file)};`;
  });
  const library = { name: "library", load: (id) => (id === LIBRARY ? source.join("\n") : null) };
  await build(target, { input: { library: LIBRARY }, dir: "node", isFirst, plugins: [library] });

  for (const [entry, names] of Object.entries(namesByEntry)) {
    const file = path.join(target.folder, "dist", entry);
    const up = "../".repeat(entry.split("/").length - 1) || "./";
    const valueOf = (name) =>
      canWait(name)
        ? `function ${name}(...args) { return library.${idOf(entry, name)}(...args); }`
        : `library.${idOf(entry, name)}`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(
      `${file}.cjs`,
      `"use strict";
const library = require("${up}node/library.cjs");
Object.defineProperty(exports, "__esModule", { value: true });
${names.map((name) => `exports.${name} = ${valueOf(name)};`).join("\n")}
`,
    );
    // An `import` of CommonJS would have Node start its lexer, which takes longer than all this.
    fs.writeFileSync(
      `${file}.mjs`,
      `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
export const { ${names.join(", ")} } = require("./${path.basename(file)}.cjs");
`,
    );
  }
}
