// Reads what the real compressors write at their extremes, and compares it with what they were given.
import { ResourceManager, openContainer, type OpenContainerOptions } from "holdall";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { Tally } from "./tally.js";

const MiB = 2 ** 20;
const ECHO_BYTES = 30_000;
const TOOLS = ["gzip", "bzip2", "xz", "zstd"];

// Each command turns the file "in" into "out".
const tarWith = (tool: string): string => `tar -c in | ${tool} > out`;
const zipWith = (method: string): string => `7z a -tzip -mm=${method} out. in`;

/** With how far back a match is to lie. */
const DISTANCES: [command: string, distance: number][] = [
  [tarWith("gzip -9"), 32_500],
  [tarWith("7z a -tgzip -mx=9 -si -so -an"), 32_768],
  [zipWith("Deflate64 -mx=9"), 65_536],
  [zipWith("LZMA:d=26:a=0:mf=hc4"), 64 * MiB - 1],
  [tarWith("xz -C crc32 --lzma2=preset=0,dict=96MiB,mf=hc4"), 96 * MiB - 1],
  [tarWith("zstd --long --no-check"), 127 * MiB],
  [tarWith("zstd -1 --long=31"), (process.argv.includes("--large") ? 2040 : 150) * MiB],
];

const SETTINGS = [
  ...["gzip -1", "gzip -9 --rsyncable", "bzip2 -1", "bzip2 -9"].map(tarWith),
  ...["lc=4,lp=0,pb=0", "lc=0,lp=4,pb=4", "dict=4k,nice=273"].map((options) =>
    tarWith(`xz --lzma2=preset=1,${options}`),
  ),
  tarWith("xz -0 -T2 --block-size=4k"),
  ...["--fast=50", "-1 --no-compress-literals", "-7", "-13", "-19 --zstd=wlog=10", "--ultra -22"]
    .concat("--target-compressed-block-size=500", "-16 --zstd=minMatch=3,targetLength=999")
    .map((options) => tarWith(`zstd ${options}`)),
  ...["lc=8:lp=4:pb=4", "lc=0:lp=0:pb=0:eos=off", "d=12:fb=273"].map((options) =>
    zipWith(`LZMA:a=0:${options}`),
  ),
  ...["Deflate64 -mx=1", "Deflate64 -mfb=257", "BZip2 -md=900k"].map(zipWith),
];

const inParts = (size: number, tool: string, between = ":"): string =>
  `tar -c in | split -b ${size} --filter '${tool}; ${between}' > out`;

const JOINED = TOOLS.flatMap((tool) => [
  inParts(65_280, `${tool} -1`),
  inParts(999_999, `${tool} -1`, `${tool} < /dev/null`),
  inParts(999_999, `${tool} -1`, "head -c 2000001 /dev/zero"),
  `(tar -cT /dev/null | ${tool}; tar -c in | ${tool} -1) > out`,
]).concat(tarWith("pzstd -q -1"), "(tar -b 4096 -cT /dev/null; tar -c in) | gzip -1 > out");

const TRAILED = TOOLS.flatMap((tool) =>
  ["echo", "head -c 9999 /dev/zero; head -c 99999 in"].map(
    (bytes) => `${tarWith(`${tool} -1`)}; (${bytes}) >> out`,
  ),
);

const folder = fs.mkdtempSync(join(tmpdir(), "holdall-codecs-"));
const [input, output] = [join(folder, "in"), join(folder, "out")];
const tally = new Tally();

const noise = (outputLength: number): Buffer =>
  createHash("shake256", { outputLength }).update("").digest();

function compress(command: string): void {
  fs.rmSync(output, { force: true });
  execFileSync("bash", ["-eo", "pipefail", "-c", command], { cwd: folder, stdio: "pipe" });
}

async function summarize(chunks: AsyncIterable<Uint8Array>): Promise<[number, number]> {
  let [length, checksum] = [0, 0];
  for await (const chunk of chunks)
    [length, checksum] = [length + chunk.length, crc32(chunk, checksum)];
  return [length, checksum];
}

/** Gives the warnings. */
async function compare(options?: OpenContainerOptions): Promise<string[]> {
  const warnings: string[] = [];
  const container = await openContainer(output, {
    ...options,
    onWarning: ({ message }) => warnings.push(message),
  });
  await using manager = new ResourceManager(container);
  assert.deepEqual(
    await manager.withResource("in", (resource) => summarize(resource.chunks())),
    await summarize(fs.createReadStream(input, { highWaterMark: MiB })),
  );
  return warnings;
}

/** Noise, a hole, and the same noise with a few changes, which split it into many matches. */
function writeEcho(distance: number): void {
  const echo = noise(ECHO_BYTES);
  const file = fs.openSync(input, "w");
  fs.writeSync(file, echo);
  for (let at = 5000; at < ECHO_BYTES; at += 5001) echo[at]++;
  fs.writeSync(file, echo, 0, ECHO_BYTES, distance);
  fs.closeSync(file);
}

/** Code, noise, few symbols, and runs of each period up to 20. */
function writeMixture(): void {
  const code = fs.readFileSync(new URL(import.meta.resolve("typescript"))).subarray(0, 600_000);
  const runs = Array.from({ length: 20 }, (_, index) => Buffer.alloc(9000, noise(index + 1)));
  const skewed = noise(150_000).map((byte) => Math.clz32(byte));
  fs.writeFileSync(
    input,
    Buffer.concat([code, noise(150_000), skewed, ...runs, Buffer.alloc(300_000)]),
  );
}

for (const [command, distance] of DISTANCES) {
  await tally.check("the farthest matches", command, async () => {
    writeEcho(distance);
    compress(command);
    // The zeros between take some room too.
    const allowance = 1.5 * ECHO_BYTES + distance / (command.includes("zstd") ? 25_000 : 6000);
    assert.ok(fs.statSync(output).size < allowance, "the tool has not found the match");
    const limits = { maxBufferedBytes: 2048 * MiB };
    assert.deepEqual(await compare(distance > 512 * MiB ? { limits } : {}), []);
    if (distance < MiB) return;
    await assert.rejects(compare({ limits: { maxBufferedBytes: 16 * MiB } }), {
      code: "LIMIT_EXCEEDED",
    });
  });
}

writeMixture();
for (const [kind, commands] of Object.entries({
  "extreme settings": SETTINGS,
  "joined members": JOINED,
})) {
  for (const command of commands) {
    await tally.check(kind, command, async () => {
      compress(command);
      assert.deepEqual(await compare(), []);
    });
  }
}
for (const command of TRAILED) {
  await tally.check("trailing bytes", command, async () => {
    compress(command);
    assert.match((await compare()).join("\n"), /^.*bytes after the \w+ data are ignored$/);
  });
}

fs.rmSync(folder, { recursive: true });
tally.report();
