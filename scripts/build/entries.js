// The files that "exports" names for Node. Each picks its public names from dist/node/.
import fs from "node:fs";
import path from "node:path";

export function writeEntry({ folder }, entry, names) {
  const file = path.join(folder, "dist", entry);
  const built = path.posix.relative(path.posix.dirname(entry), `node/${entry}.cjs`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(
    `${file}.cjs`,
    `"use strict";
const library = require("./${built}");
Object.defineProperty(exports, "__esModule", { value: true });
${names.map((name) => `exports.${name} = library.${name};`).join("\n")}
`,
  );
  fs.writeFileSync(
    `${file}.mjs`,
    `import library from "./${path.basename(file)}.cjs";
export const { ${names.join(", ")} } = library;
`,
  );
}
