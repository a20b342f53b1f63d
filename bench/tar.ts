import { BytesResource, ResourceManager, TarContainer } from "holdall";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, rmSync, statSync } from "node:fs";
import { list, type ReadEntry } from "tar";
import { inFreshProcess, megabytes, ms, printTable, race, times } from "./measure.js";
import { sourceArchive } from "./samples.js";

const COMPRESSORS = { gz: "gzip", zst: "zstd", xz: "xz -1", bz2: "bzip2" };

/** Reads every entry, in an order that has nothing to do with the archive's. */
async function readShuffled(path: string): Promise<number> {
  await using manager = new ResourceManager(new TarContainer(path));
  const names = await manager.listResources();
  let total = 0;
  for (let index = 0; index < names.length; index++)
    total += (await manager.getResource(names[(index * 7919) % names.length], BytesResource))
      .length;
  return total;
}

/** It reads in the archive's order alone, so for any other the entries must be `kept`. */
async function readWithNodeTar(file: string, kept?: Map<string, Buffer>): Promise<number> {
  let total = 0;
  const onReadEntry = (entry: ReadEntry): void => {
    const chunks: Buffer[] = [];
    entry.on("data", (chunk) => chunks.push(chunk));
    entry.on("end", () => {
      const content = Buffer.concat(chunks);
      total += content.length;
      kept?.set(entry.path, content);
    });
  };
  await list({ file, onReadEntry });
  return total;
}

/** The archive of the ZIP benchmark, made again by GNU tar. */
async function makeTarballs(): Promise<string> {
  const zip = await sourceArchive();
  const tar = zip.replace(/zip$/, "tar");
  if (existsSync(`${tar}.bz2`)) return tar;
  const compress = Object.entries(COMPRESSORS).map(
    ([extension, tool]) => `${tool} < "$1" > "$1.${extension}"`,
  );
  const script = ['unzip -qo "$0" -d "$1.files"', 'tar -cf "$1" -C "$1.files" .', ...compress];
  execFileSync("sh", ["-ec", script.join("; "), zip, tar]);
  rmSync(`${tar}.files`, { recursive: true });
  return tar;
}

if (process.argv[2]) {
  const start = performance.now();
  await readShuffled(process.argv[2]);
  console.log(
    JSON.stringify([
      ms(performance.now() - start),
      megabytes(process.resourceUsage().maxRSS * 1024),
    ]),
  );
} else {
  const tar = await makeTarballs();
  printTable(
    `Every entry of ${megabytes(statSync(tar).size)} of source files, shuffled, in a fresh process`,
    ["", "Time", "Peak resident memory"],
    ["", ...Object.keys(COMPRESSORS).map((extension) => `.${extension}`)].map((extension) => [
      `.tar${extension}`,
      ...inFreshProcess([tar + extension]),
    ]),
  );
  const gzipped = `${tar}.gz`;
  assert.equal(await readShuffled(gzipped), await readWithNodeTar(gzipped));
  const result = await race(
    {
      Holdall: () => readShuffled(gzipped),
      "node-tar, as they come": () => readWithNodeTar(gzipped),
      "node-tar, all into memory": () => readWithNodeTar(gzipped, new Map()),
    },
    9,
    0,
  );
  printTable("Every entry of the gzipped one", Object.keys(result), [
    Object.values(result).map((time) => `${ms(time)} (${times(time / result.Holdall)})`),
  ]);
}
