// `holdall extract` beside unzip, each as a whole process.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ms, printTable, race, times } from "./measure.js";
import { sourceArchive } from "./samples.js";

const COMMAND = fileURLToPath(new URL("../../bin/holdall.js", import.meta.url));

const zip = await sourceArchive();
const scratch = mkdtempSync(join(tmpdir(), "holdall-bench-"));
// Nothing is deleted between turns, since a file system is slow to reuse what it has just freed.
const fresh = (): string => mkdtempSync(join(scratch, "turn-"));
try {
  const { holdall, unzip } = await race(
    {
      holdall: () => execFileSync(process.execPath, [COMMAND, "extract", zip, fresh()]),
      unzip: () => execFileSync("unzip", ["-q", zip, "-d", fresh()]),
    },
    7,
    1,
    () => execFileSync("sync"),
  );
  printTable(
    "Extracting 15,000 files",
    ["Holdall", "unzip", "Time"],
    [[ms(holdall), ms(unzip), times(holdall / unzip)]],
  );
} finally {
  rmSync(scratch, { recursive: true });
}
