// dist/node/: CommonJS however it is loaded, so that `import` and `require` give the same classes.
import { decode, encode } from "@jridgewell/sourcemap-codec";
import { transformSync } from "@swc/core";
import { bundle, findSource } from "./bundle.js";
import { planChunks } from "./chunks.js";
import { carryLicences, isEsModule } from "./dependencies.js";

/** Jest's jsdom environment hides these globals. @exodus/bytes looks for two of them on `globalThis`. */
const FROM_NODE = {
  ReadableStream: ["node:stream/web", "ReadableStream"],
  TextDecoder: ["node:util", "TextDecoder"],
  TextEncoder: ["node:util", "TextEncoder"],
  "globalThis.TextDecoder": ["node:util", "TextDecoder"],
  "globalThis.TextEncoder": ["node:util", "TextEncoder"],
  setImmediate: ["node:timers", "setImmediate"],
};

/** Each `require` stays a plain call, which bundlers and tracers follow, but is made on first use. */
const toLazyCommonJs = {
  name: "to-lazy-commonjs",
  renderChunk(chunk) {
    const { code, map } = transformSync(chunk, {
      swcrc: false,
      sourceMaps: true,
      // One character beyond ASCII would double the size of the source in memory.
      jsc: {
        target: "esnext",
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
    return { code, map: withoutNames(JSON.parse(map)) };
  },
};

/** Nothing is renamed, so the names would only make the maps a quarter larger. */
function withoutNames(map) {
  const lines = decode(map.mappings).map((line) => line.map((segment) => segment.slice(0, 4)));
  return { ...map, names: [], mappings: encode(lines) };
}

export async function buildForNode(target) {
  const chunks = planChunks(target);
  await bundle(target, {
    input: { ...target.entries, ...target.programs },
    // Jest's `require` loads no ES module, so such a dependency is compiled in.
    resolve: (specifier, importer) =>
      findSource(target, specifier, importer) ??
      (isEsModule(specifier) ? null : { id: specifier, external: true }),
    plugins: [chunks.plugin, toLazyCommonJs, carryLicences],
    platform: "node",
    preserveEntrySignatures: "allow-extension",
    transform: { inject: FROM_NODE },
    output: {
      dir: "node",
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name].cjs",
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunks.nameOf }] },
    },
  });
}
