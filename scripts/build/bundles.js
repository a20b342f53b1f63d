// Node runs dist/node/, which is CommonJS whether it is imported or required, so both give the same
// classes and a dependency can wait for its first use. Bundlers take dist/module/ or dist/web/.
import { transformSync } from "@swc/core";
import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { sourceOf, webVariantOf } from "./targets.js";

/**
 * A bundler drops a dependency only together with the file that imports it. So in the builds for
 * bundlers each package is a file, and so is each of these parts, on which its rest does not build.
 */
const PARTS = [
  "core/src/names/glob",
  "core/src/testing",
  "loader-tree/src/io/dom",
  "loader-tree/src/xpath",
];

const LIBRARY = "\0library";
const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));

function resolveSources({ isAllInOne }, isForWeb) {
  return {
    name: "resolve-sources",
    resolveId(specifier, importer) {
      let file = specifier;
      if (specifier === LIBRARY) return LIBRARY;
      if (isAllInOne && specifier.startsWith("@holdall/")) file = sourceOf(specifier);
      else if (specifier.startsWith("."))
        file = path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ".ts"));
      if (!path.isAbsolute(file)) return { id: specifier, external: true };
      // A web variant may build on the file that it replaces.
      return isForWeb && webVariantOf(file) !== importer ? webVariantOf(file) : file;
    },
  };
}

function bundle(target, { input, isForWeb = false, plugins = [], output }) {
  return build({
    input,
    plugins: [resolveSources(target, isForWeb), ...plugins],
    platform: "neutral",
    tsconfig: "tsconfig.json",
    preserveEntrySignatures: "allow-extension",
    treeshake: { moduleSideEffects: false },
    transform: { define: { HOLDALL_VERSION: JSON.stringify(version) } },
    checks: {
      pluginTimings: false,
      ineffectiveDynamicImport: false,
      ineffectiveChunkOptimization: false,
    },
    onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
    output: {
      sourcemap: true,
      comments: { jsdoc: false },
      minifyInternalExports: false,
      ...output,
      dir: path.join(target.folder, "dist", output.dir),
    },
  });
}

function buildModules(target, isForWeb) {
  const groups = [{ name: partOf, tags: ["$initial"], includeDependenciesRecursively: false }];
  return bundle(target, {
    input: target.entries,
    isForWeb,
    output: {
      dir: isForWeb ? "web" : "module",
      codeSplitting: { groups },
      chunkFileNames: (chunk) => `parts/${chunk.isDynamicEntry ? nameOf(chunk) : chunk.name}.js`,
    },
  });
}

function partOf(id) {
  const file = path.relative("packages", id).replaceAll(path.sep, "/");
  if (/^\.\.|\/(?:index|internal)[./]/.test(file)) return null;
  const part = PARTS.find((prefix) => file.startsWith(prefix));
  return part ? part.replace("/src", "").replaceAll("/", "-") : file.split("/")[0];
}

/** After the chunk's last source file, as in "xml-doctype". */
function nameOf({ name, facadeModuleId, moduleIds }) {
  const source = facadeModuleId ?? moduleIds.at(-1) ?? "";
  const [, owner, file] = /([\w-]+).src.(?:.*[\\/])?([\w-]+)[.\w]*$/.exec(source) ?? [];
  if (!owner) return name;
  return file === "index" ? owner : `${owner}-${file}`;
}

/** Each import becomes a `require` at the place of use. */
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
      jsc: { target: "esnext", parser: { syntax: "ecmascript" } },
      module: { type: "commonjs", lazy: { patterns: ["."] }, importInterop: "node", strict: true },
    });
    // On the line of "use strict", so that the source map holds.
    const host = ` const { IMPORT, TextDecoder, TextEncoder, setImmediate } = require("./host.cjs"); require = require("./host.cjs").withFallback(require);`;
    return { code: converted.replace("\n", `${host}\n`), map };
  },
};

async function buildForNode(target, input, dir, plugins = []) {
  const names = { entryFileNames: "[name].cjs", chunkFileNames: (chunk) => `${nameOf(chunk)}.cjs` };
  await bundle(target, { input, plugins: [...plugins, toLazyCommonJs], output: { dir, ...names } });
  for (const file of ["host.cjs", "import.cjs"]) {
    const source = path.join(import.meta.dirname, "runtime", file);
    fs.copyFileSync(source, path.join(target.folder, "dist", dir, file));
  }
}

/** All entries of a package share one file, and each gets two short ones that pick its names. */
async function buildLibrary(target, namesByEntry) {
  const idOf = (entry, name) => (entry === "index" ? name : `${entry.replace(/\W/g, "_")}_${name}`);
  const source = Object.entries(target.entries).map(([entry, file]) => {
    const names = namesByEntry[entry].map((name) => `${name} as ${idOf(entry, name)}`);
    return `export { ${names} } from ${JSON.stringify(file)};`;
  });
  const library = { name: "library", load: (id) => (id === LIBRARY ? source.join("\n") : null) };
  await buildForNode(target, { library: LIBRARY }, "node", [library]);

  for (const [entry, names] of Object.entries(namesByEntry)) {
    const file = path.join(target.folder, "dist", entry);
    const from = `"${"../".repeat(entry.split("/").length - 1) || "./"}node/library.cjs"`;
    const lines = (format) => names.map((name) => format(name, idOf(entry, name))).join("\n");
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(
      `${file}.cjs`,
      `"use strict";
const library = require(${from});
Object.defineProperty(exports, "__esModule", { value: true });
${lines((name, id) => `exports.${name} = library.${id};`)}
`,
    );
    // An `import` of CommonJS would have Node scan the whole file for its exports first.
    fs.writeFileSync(
      `${file}.mjs`,
      `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
const library = require(${from});
${lines((name, id) => `export const ${name} = library.${id};`)}
`,
    );
  }
}

export async function buildBundles(target) {
  if (target.hasCommand)
    await buildForNode(target, { main: path.resolve("packages/cli/src/main.ts") }, "command");
  if (!target.entries.index) return;
  if (target.hasWebBuild) await buildModules(target, true);
  const { output } = await buildModules(target, false);
  const entries = output.filter(({ isEntry }) => isEntry);
  await buildLibrary(
    target,
    Object.fromEntries(entries.map(({ name, exports }) => [name, exports])),
  );
}
