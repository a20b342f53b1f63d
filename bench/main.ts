// Runs every benchmark, or those named as arguments, each in a process of its own.
import { spawnSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

const ALL = [
  "start",
  "cache",
  "weights",
  "xml",
  "tree-loading",
  "xml-options",
  "objects",
  "types",
  "xpath",
  "xslt",
  "zip",
  "zip-browser",
  "zip-writing",
  "packing",
  "extract",
  "tar",
  "scaling",
  "streaming",
  "node-limits",
  "validation",
  "soak",
];

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : ALL) {
  if (!ALL.includes(name))
    throw new Error(`there is no benchmark "${name}"; choose from ${ALL.join(", ")}`);
  const { status } = spawnSync(
    process.execPath,
    ["--expose-gc", fileURLToPath(new URL(`${name}.js`, import.meta.url))],
    { stdio: "inherit" },
  );
  if (status !== 0) process.exitCode = 1;
}
