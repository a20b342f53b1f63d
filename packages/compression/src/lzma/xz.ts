// The .xz file format, version 1.2: streams of blocks, each with a check, and an index after them.
import { ResourceError } from "@holdall/core";
import { concatBytes } from "@holdall/core/internal/containers";
import type { Bounds } from "../bounds.js";
import type { ByteReader } from "../byte-reader.js";
import { Crc64 } from "../checksums/crc64.js";
import type { Chunks } from "../chunks.js";
import { readMembers } from "../members.js";
import { crc32 } from "../zlib.js";
import { readLzma2 } from "./lzma2.js";

const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
const FOOTER_MAGIC = [0x59, 0x5a];
const LZMA2_FILTER = 0x21;
const DELTA_FILTER = 3;

interface Check {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** A block's length without its padding, and the length of its content. */
type Sizes = [unpadded: number, uncompressed: number];

export function readXz(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  return readMembers("XZ", chunks, bounds, async function* (input) {
    await expect(input, MAGIC, "a stream has no magic number");
    const flags = new Uint8Array(await input.take(2));
    await expect(input, checksumOf(flags), "a stream's header is damaged");
    const blocks: Sizes[] = [];
    while ((await input.peek(1))[0] !== 0)
      blocks.push(yield* readBlock(input, await startCheck(flags[1]), bounds));
    await expect(input, endOfStream(blocks, flags), "the index does not match the blocks");
  });
}

async function* readBlock(
  input: ByteReader,
  check: Check,
  bounds: Bounds,
): AsyncGenerator<Uint8Array, Sizes> {
  const header = new Uint8Array(await input.take(4 * ((await input.peek(1))[0] ?? 1)));
  await expect(input, checksumOf(header), "a block's header is damaged");
  const content = readLzma2(input, findDictionaryCode(header), bounds);
  let length = 0;
  let next = await content.next();
  for (; !next.done; next = await content.next()) {
    check.update(next.value);
    length += next.value.length;
    yield next.value;
  }
  const digest = check.digest();
  await expect(input, [...paddingFor(next.value), ...digest], "a checksum does not match");
  return [header.length + 4 + next.value + digest.length, length];
}

function findDictionaryCode(header: Uint8Array): number {
  let at = 2;
  // The two sizes that may come first are in the index too.
  for (const flag of [0x40, 0x80]) while (header[1] & flag && header[at++] & 0x80);
  if (header[at] === LZMA2_FILTER && (header[1] & 3) === 0) return header[at + 2];
  const filter =
    header[at] === DELTA_FILTER ? "the delta filter" : "a filter for machine code (BCJ)";
  throw new ResourceError("UNSUPPORTED", `the XZ data uses ${filter}`);
}

async function startCheck(kind: number): Promise<Check> {
  let crc = 0;
  switch (kind) {
    case 0:
      return { update() {}, digest: () => new Uint8Array(0) };
    case 1:
      return { update: (bytes) => (crc = crc32(bytes, crc)), digest: () => littleEndian(crc) };
    case 4:
      return new Crc64();
    case 10:
      return (await import("../checksums/sha256.js")).startSha256();
  }
  throw new ResourceError("UNSUPPORTED", `the XZ data has an unknown kind of check (${kind})`);
}

/** The index and the footer follow from the blocks, so they are made again and compared. */
function endOfStream(blocks: readonly Sizes[], flags: Uint8Array): Uint8Array {
  const records = [0, ...[blocks.length, ...blocks.flat()].flatMap(encodeNumber)];
  const index = Uint8Array.from([...records, ...paddingFor(records.length)]);
  const footer = concatBytes([littleEndian(index.length / 4), flags]);
  return concatBytes([
    index,
    checksumOf(index),
    checksumOf(footer),
    footer,
    Uint8Array.from(FOOTER_MAGIC),
  ]);
}

/** Seven bits to a byte, the lowest first. */
function encodeNumber(value: number): number[] {
  return value < 0x80
    ? [value]
    : [0x80 + (value % 0x80), ...encodeNumber(Math.floor(value / 0x80))];
}

const paddingFor = (length: number): Uint8Array => new Uint8Array((4 - (length % 4)) % 4);
const checksumOf = (bytes: Uint8Array): Uint8Array => littleEndian(crc32(bytes));
const littleEndian = (value: number): Uint8Array =>
  Uint8Array.of(value, value >> 8, value >> 16, value >> 24);

async function expect(
  input: ByteReader,
  expected: ArrayLike<number>,
  fault: string,
): Promise<void> {
  const found = await input.take(expected.length);
  if (found.some((byte, index) => byte !== expected[index])) throw new Error(fault);
}
