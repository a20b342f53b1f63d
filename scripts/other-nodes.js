import path from "node:path";
import { run, scratch } from "./installing.js";

/** An early release of the oldest supported Node, and the newest LTS. */
const VERSIONS = ["20.19.3", "26"];
const FLAGS = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];

/** The paths of the Node binaries to try besides the running one. */
export async function otherNodes() {
  if (process.env.NODES) return process.env.NODES.split(path.delimiter);
  const nodes = [];
  for (const version of VERSIONS) {
    const prefix = path.join(scratch, `node-${version}`);
    try {
      await run(scratch, "micromamba", "create", ...FLAGS, "--prefix", prefix, `nodejs=${version}`);
    } catch (error) {
      if (error.cause.code !== "ENOENT") throw error;
      throw new Error("install micromamba, or set NODES to other Node binaries", { cause: error });
    }
    nodes.push(path.join(prefix, "bin/node"));
  }
  return nodes;
}
