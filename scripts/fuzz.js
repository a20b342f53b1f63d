// Runs the generated tests for longer, from a new seed. Arguments narrow them down, as for `pnpm test`.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";

const { SEED = String(randomInt(2 ** 31)), EFFORT = "20" } = process.env;
const patterns = process.argv.length > 2 ? process.argv.slice(2) : ["damage|model|hostile"];
console.log(`SEED=${SEED} EFFORT=${EFFORT}`);
const { status } = spawnSync(
  process.execPath,
  ["--experimental-vm-modules", "node_modules/jest/bin/jest.js", ...patterns],
  { stdio: "inherit", env: { ...process.env, SEED, EFFORT } },
);
process.exitCode = status ?? 1;
