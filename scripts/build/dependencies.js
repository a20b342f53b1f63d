// What the build has to know of the dependencies that it compiles in.
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";

const require = createRequire(import.meta.url);

/** The name and folder of the installed package that holds a file. Undefined for our own source. */
export function packageOf(file) {
  const steps = path.relative(".", file).split(path.sep);
  const start = steps.lastIndexOf("node_modules") + 1;
  if (start === 0) return undefined;
  const end = start + (steps[start].startsWith("@") ? 2 : 1);
  return { name: steps.slice(start, end).join("/"), folder: path.join(...steps.slice(0, end)) };
}

/** Whether Node's `require` would find an ES module there. */
export function isEsModule(specifier) {
  if (isBuiltin(specifier) || /^(?:@holdall\/|#)/.test(specifier)) return false;
  const file = require.resolve(specifier);
  if (path.extname(file) !== ".js") return path.extname(file) === ".mjs";
  let folder = path.dirname(file);
  while (!fs.existsSync(path.join(folder, "package.json"))) folder = path.dirname(folder);
  return require(path.join(folder, "package.json")).type === "module";
}

export function licenceOf({ name, folder }) {
  const files = fs.readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file`);
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  return [name, ...texts].join("\n\n");
}

export const carryLicences = {
  name: "carry-licences",
  // Their source is not published with ours, so no map may point at it.
  transform: (code, file) => (packageOf(file) ? { code, map: { mappings: "" } } : null),
  generateBundle() {
    const licences = [...this.getModuleIds()].map(packageOf).filter(Boolean).map(licenceOf);
    const source = [...new Set(licences)].sort().join("\n\n");
    if (source) this.emitFile({ type: "asset", fileName: "LICENSES.txt", source });
  },
};
