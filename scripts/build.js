// Builds the packages and `holdall`, then any folders named as arguments.
// npm runs this for an install from git, where the workspace is not linked,
// so it needs nothing but the root manifest's dependencies.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";

process.chdir(path.join(import.meta.dirname, ".."));
const { filesUnder, packages, targets } = await import("./build/targets.js");
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

async function compile(...args) {
  try {
    await promisify(execFile)(process.execPath, [tsc, ...args]);
  } catch ({ stdout, stderr }) {
    console.error(stdout + stderr);
    process.exit(1);
  }
}

/** Runs `build` unless `outputs` were built from these very `inputs`. */
async function whenChanged(name, inputs, outputs, build) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(file).update(fs.readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = `.cache/${name}.stamp`;
  if ([stamp, ...outputs].every(fs.existsSync) && fs.readFileSync(stamp, "utf8") === digest) return;
  for (const stale of [stamp, ...outputs]) fs.rmSync(stale, { recursive: true, force: true });
  await build();
  fs.writeFileSync(stamp, digest);
}

async function buildAll() {
  const { buildForBundlers } = await import("./build/for-bundlers.js");
  const { buildForNode } = await import("./build/for-node.js");
  const { placeDeclarations } = await import("./build/declarations.js");
  const { writeEntry } = await import("./build/entries.js");
  const compiled = ".cache/declarations";
  const declaring = compile("--emitDeclarationOnly", "--incremental", "--outDir", compiled);
  for (const target of targets) {
    await buildForNode(target);
    if (!target.entries.index) continue;
    for (const [entry, names] of await buildForBundlers(target)) writeEntry(target, entry, names);
  }
  await declaring;
  for (const target of targets) placeDeclarations(target, compiled);
}

const library = [
  ...["package.json", "tsconfig.json", "tsconfig.base.json", "scripts/build.js"],
  ...["scripts/build", "src"].flatMap(filesUnder),
  ...packages.flatMap((name) => [
    `packages/${name}/package.json`,
    ...filesUnder(`packages/${name}/src`),
  ]),
];
const libraryOutputs = targets.map(({ folder }) => path.join(folder, "dist"));
await whenChanged("library", library, libraryOutputs, buildAll);

for (const folder of process.argv.slice(2)) {
  const inputs = [...library, ...filesUnder(folder)];
  await whenChanged(folder, inputs, [`${folder}/dist`], () => compile("--project", folder));
}
