// dist/module/: an ES module for each source file, so that an app's bundler drops what it does not use.
import path from "node:path";
import { bundle, findSource } from "./bundle.js";
import { webVariantOf } from "./targets.js";

/** Gives the names that each entry exports. */
export async function buildForBundlers(target) {
  const root = path.resolve(target.folder);
  const nameOf = (file) => path.relative(root, file).replaceAll(path.sep, "/").replace(/\.ts$/, "");
  const entries = Object.values(target.entries);
  const variants = target.sources.filter(webVariantOf);

  function resolve(specifier, importer) {
    const file = findSource(target, specifier, importer);
    if (!file) return { id: specifier, external: true };
    const variant = webVariantOf(file);
    // A file that has a web variant runs on Node alone, and a variant may build on what it replaces.
    if (!variant || webVariantOf(importer) || importer === variant) return file;
    if (importer.endsWith(".web.ts")) return variant;
    // The app's bundler picks one of the two, by "imports" in the manifest.
    return { id: `#platform/${nameOf(file)}`, external: true };
  }

  const { output } = await bundle(target, {
    input: [...entries, ...variants, ...variants.map(webVariantOf)],
    resolve,
    platform: "neutral",
    output: { dir: "module", preserveModules: true, preserveModulesRoot: root },
  });
  const namesIn = (file) => output.find(({ facadeModuleId }) => facadeModuleId === file).exports;
  return Object.entries(target.entries).map(([entry, file]) => [entry, namesIn(file)]);
}
