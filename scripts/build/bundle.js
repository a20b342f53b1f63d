// What both builds share: how sources are found, and that their maps point at the published source.
import fs from "node:fs";
import path from "node:path";
import { build } from "rolldown";
import { redirectLibxml2 } from "./libxml2.js";
import { sourceOf } from "./targets.js";

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));

export const isOurs = (file) =>
  !path.relative(".", file).split(path.sep).includes("node_modules") && file.endsWith(".ts");

/** The source file that a specifier names, or undefined if it names a dependency of the target. */
export function findSource({ isAllInOne }, specifier, importer) {
  if (specifier.startsWith("."))
    return path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ".ts"));
  return isAllInOne && specifier.startsWith("@holdall/") ? sourceOf(specifier) : undefined;
}

/** `resolve` says what becomes of each import in our own source. */
export function bundle(target, { resolve, plugins = [], transform, output, ...options }) {
  const resolveId = (specifier, importer) =>
    importer && isOurs(importer) && !specifier.startsWith("\0")
      ? resolve(specifier, importer)
      : null;
  return build({
    ...options,
    plugins: [{ name: "resolve", resolveId }, redirectLibxml2(target), ...plugins],
    tsconfig: "tsconfig.json",
    // A dependency that is compiled in may well have side effects.
    treeshake: { moduleSideEffects: (file, isExternal) => !isExternal && !isOurs(file) },
    transform: { define: { HOLDALL_VERSION: JSON.stringify(version) }, ...transform },
    checks: {
      pluginTimings: false,
      ineffectiveDynamicImport: false,
      ineffectiveChunkOptimization: false,
    },
    onLog: (level, log, report) => report(level === "warn" ? "error" : level, log),
    output: {
      sourcemap: true,
      sourcemapExcludeSources: true,
      comments: { jsdoc: false },
      minifyInternalExports: false,
      ...output,
      dir: path.join(target.folder, "dist", output.dir),
    },
  });
}
