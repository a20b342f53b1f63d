// What all builds share: how sources are found, and how files are named.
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
  "core/src/containers/storing",
  "core/src/containers/overlay",
  "core/src/copying",
  "core/src/testing",
  "loader-tree/src/io/dom",
  "loader-tree/src/xpath/",
  "loader-tree/src/format",
  "loader-tree/src/io/parse-xml",
  "xml/src/reading",
  "xml/src/recovery",
  "xml/src/external/catalog",
  "xml/src/external",
  "xml/src/xinclude",
  "xml/src/xpath-grammar",
];

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));

function resolveSources({ isAllInOne }, isForWeb) {
  return {
    name: "resolve-sources",
    resolveId(specifier, importer) {
      let file = specifier;
      if (specifier.startsWith("\0")) return specifier;
      if (isAllInOne && specifier.startsWith("@holdall/")) file = sourceOf(specifier);
      else if (specifier.startsWith("."))
        file = path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ".ts"));
      if (!path.isAbsolute(file)) return { id: specifier, external: true };
      // A web variant may build on the file that it replaces.
      return isForWeb && webVariantOf(file) !== importer ? webVariantOf(file) : file;
    },
  };
}

export function bundle(target, { input, isForWeb = false, plugins = [], output }) {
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

export function partOf(id) {
  const file = path.relative("packages", id).replaceAll(path.sep, "/");
  if (/^\.\.|\/(?:index|internal)[./]/.test(file)) return null;
  const part = PARTS.find((prefix) => file.startsWith(prefix));
  return part ? part.replace(/\/src|\/$/g, "").replaceAll("/", "-") : file.split("/")[0];
}

/** After its part, or else its last source file, as in "xml-doctype". */
export function nameOf({ name, facadeModuleId, moduleIds }) {
  if (partOf(moduleIds[0] ?? "") === name) return name;
  const source = facadeModuleId ?? moduleIds.at(-1) ?? "";
  const [, owner, file] = /([\w-]+).src.(?:.*[\\/])?([\w-]+)[.\w]*$/.exec(source) ?? [];
  if (!owner) return name;
  return file === "index" ? owner : `${owner}-${file}`;
}
