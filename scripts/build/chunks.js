// Which source goes into which file of dist/node/. Node is slow to open many small files and slow to
// parse a large one. So one file holds all that the main entry imports, except:
// - what lies behind an `import()`
// - a file with a comment that begins "Loads late", with what only such files import
// - a dependency
import fs from "node:fs";
import path from "node:path";
import { packageOf } from "./dependencies.js";

const loadsLate = (file) => /^\/\/ Loads late\b/m.test(fs.readFileSync(file, "utf8"));

function nameAfter(file) {
  const [owner] = path.relative("packages", file).split(path.sep);
  return `${owner}-${path.basename(file, ".ts")}`;
}

export function planChunks({ entries }) {
  const names = new Map();

  function buildEnd() {
    const roots = new Set(entries.index ? [entries.index] : []);
    const gather = (file, name) => {
      if (names.has(file) || !path.isAbsolute(file) || packageOf(file)) return;
      names.set(file, name);
      for (const imported of this.getModuleInfo(file).importedIds) {
        if (path.isAbsolute(imported) && loadsLate(imported)) roots.add(imported);
        else gather(imported, name);
      }
    };
    for (const root of roots) gather(root, root === entries.index ? "index" : nameAfter(root));
  }

  return {
    plugin: { name: "plan-chunks", buildEnd },
    /** Null leaves a file to the bundler. */
    nameOf: (file) =>
      names.get(file) ?? packageOf(file)?.name.replace("@", "").replace("/", "-") ?? null,
  };
}
