// dist/module/ and dist/web/: ES modules with static imports, from which a bundler drops what is unused.
import { bundle, nameOf, partOf } from "./bundle.js";
import { carryLibxml2 } from "./libxml2.js";

/** Gives the names that each entry exports. */
export async function buildForBundlers(target) {
  if (target.hasWebBuild) await buildModules(target, true);
  const { output } = await buildModules(target, false);
  const entries = output.filter(({ isEntry }) => isEntry);
  return Object.fromEntries(entries.map(({ name, exports }) => [name, exports]));
}

function buildModules(target, isForWeb) {
  const groups = [{ name: partOf, tags: ["$initial"], includeDependenciesRecursively: false }];
  return bundle(target, {
    input: target.entries,
    isForWeb,
    plugins: isForWeb ? [carryLibxml2] : [],
    output: {
      dir: isForWeb ? "web" : "module",
      codeSplitting: { groups },
      chunkFileNames: (chunk) => `parts/${nameOf(chunk)}.js`,
    },
  });
}
