// One set of declarations, marked as CommonJS, serves `import` and `require` alike, as one set of
// classes does at run time.
import fs from "node:fs";
import path from "node:path";
import { findSource } from "./bundle.js";

function specifierFor(declaration, from) {
  return path
    .relative(path.dirname(from), declaration)
    .replace(/\.ts$/, ".js")
    .replaceAll(path.sep, "/")
    .replace(/^(?!\.)/, "./");
}

/** `compiled` is where tsc has put the declarations of all sources. */
export function placeDeclarations({ folder, entries, isAllInOne }, compiled) {
  if (!entries.index) return;
  const types = path.join(folder, "dist/types");
  const placeOf = (source) => path.join(types, path.relative(folder, source));

  // Only what the entries lead to.
  const reached = new Set(Object.values(entries));
  for (const source of reached) {
    const file = placeOf(source).replace(/\.ts$/, ".d.ts");
    const declaration = path.join(compiled, path.relative(".", source)).replace(/\.ts$/, ".d.ts");
    const text = fs.readFileSync(declaration, "utf8");
    // In `holdall` the packages lie side by side, so their names become relative paths.
    const linked = text.replace(/(?<=from "|import\(")[^"]+/g, (specifier) => {
      const other = findSource({ isAllInOne }, specifier, source);
      if (other) reached.add(other);
      return other ? specifierFor(placeOf(other), file) : specifier;
    });
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, linked);
  }
  fs.writeFileSync(path.join(types, "package.json"), '{ "type": "commonjs" }\n');

  for (const [entry, source] of Object.entries(entries)) {
    for (const extension of ["d.cts", "d.mts"]) {
      const file = path.join(folder, "dist", `${entry}.${extension}`);
      fs.writeFileSync(file, `export * from "${specifierFor(placeOf(source), file)}";\n`);
    }
  }
}
