// Refuses import cycles among the source files. Only within one folder may types refer to each
// other, as a node and its parent must.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

process.chdir(path.join(import.meta.dirname, ".."));
const { filesUnder, packages, sourceOf } = await import("./build/targets.js");

/** `import()` is left out: what loads later may build on what has asked for it. */
function importsOf(file) {
  const { statements } = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), 99);
  return statements.flatMap(({ moduleSpecifier, importClause, isTypeOnly }) => {
    const specifier = moduleSpecifier?.text ?? "";
    if (!/^(?:\.|@holdall\/)/.test(specifier)) return [];
    const to = specifier.startsWith(".")
      ? path.resolve(path.dirname(file), specifier.replace(/\.js$/, ".ts"))
      : sourceOf(specifier);
    return [{ to, isTypeOnly: isTypeOnly || importClause?.isTypeOnly }];
  });
}

const files = ["src", ...packages.map((name) => `packages/${name}/src`)].flatMap(filesUnder);
const graph = new Map(files.map((file) => [path.resolve(file), importsOf(file)]));

function findPath(from, to, mayFollow) {
  const paths = new Map([[from, [from]]]);
  for (const [file, route] of paths) {
    if (file === to) return route;
    for (const edge of graph.get(file).filter(mayFollow))
      if (!paths.has(edge.to)) paths.set(edge.to, [...route, edge.to]);
  }
  return undefined;
}

const cycles = [...graph].flatMap(([file, edges]) =>
  edges.flatMap(({ to, isTypeOnly }) => {
    const leavesFolder = path.dirname(to) !== path.dirname(file);
    if (isTypeOnly && !leavesFolder) return [];
    const back = findPath(to, file, (edge) => leavesFolder || !edge.isTypeOnly);
    return back ? [[file, ...back].map((step) => path.relative(".", step)).join("\n  → ")] : [];
  }),
);
console.log(cycles.length > 0 ? cycles.join("\n") : `no import cycle among ${files.length} files`);
process.exitCode = cycles.length > 0 ? 1 : 0;
