// Builds the packages and `holdall`, then any folders named as arguments.
// npm runs this for an install from git, where the workspace is not linked,
// so it needs nothing but the root manifest's dependencies.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

process.chdir(path.join(import.meta.dirname, ".."));
const packages = fs.readdirSync("packages");
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

function compile(...args) {
  try {
    execFileSync(process.execPath, [tsc, ...args], { stdio: ["ignore", 2, 2] });
  } catch {
    process.exit(1);
  }
}

function filesUnder(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", "dist", "test"].includes(entry.name)) return [];
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(file) : [file];
  });
}

/** Runs `build` unless `outputs` were built from these very `inputs`. */
function whenChanged(name, inputs, outputs, build) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(file).update(fs.readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = `.cache/${name}.stamp`;
  if ([stamp, ...outputs].every(fs.existsSync) && fs.readFileSync(stamp, "utf8") === digest) return;
  for (const stale of [stamp, ...outputs]) fs.rmSync(stale, { recursive: true, force: true });
  build();
  fs.writeFileSync(stamp, digest);
}

/** In `holdall` the packages lie side by side, so their names become relative paths. */
function linkRelatively(file) {
  const code = fs
    .readFileSync(file, "utf8")
    .replace(
      /(?<=from |import\()"@holdall\/([\w-]+)(?:\/([\w/]+))?"/g,
      (_, name, entry = "index") => {
        const target = path.relative(path.dirname(file), `dist/${name}/${entry}.js`);
        return JSON.stringify(target.replaceAll(path.sep, "/").replace(/^(?!\.)/, "./"));
      },
    );
  fs.writeFileSync(file, code);
}

// Files stay apart, not bundled, so that an app's bundler can drop whatever it does not use.
function buildLibrary() {
  const compiled = ".cache/compiled";
  fs.rmSync(compiled, { recursive: true, force: true });
  compile("--outDir", compiled);
  fs.cpSync(`${compiled}/src`, "dist", { recursive: true });
  for (const name of packages) {
    for (const target of [`packages/${name}/dist`, `dist/${name}`]) {
      fs.cpSync(`${compiled}/packages/${name}/src`, target, { recursive: true });
    }
  }
  filesUnder("dist").forEach(linkRelatively);
}

const library = [
  ...["package.json", "tsconfig.json", "tsconfig.base.json", "scripts/build.js"],
  ...filesUnder("src"),
  ...packages.flatMap((name) => filesUnder(`packages/${name}/src`)),
];
const libraryOutputs = ["dist", ...packages.map((name) => `packages/${name}/dist`)];
whenChanged("library", library, libraryOutputs, buildLibrary);

for (const folder of process.argv.slice(2)) {
  const inputs = [...library, ...filesUnder(folder)];
  whenChanged(folder, inputs, [`${folder}/dist`], () => compile("--project", folder));
}
