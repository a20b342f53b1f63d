import { decompress, detectCompression } from "@holdall/compression";
import fs from "node:fs";
import zlib from "node:zlib";
import { checkDamaged, hasLostChecksum, unlessRefused } from "#support/damage";
import { expectSameBytes } from "#support/files";
import { mixedSample } from "#support/samples";
import { inPieces, joined } from "#support/streams";
import * as web from "../src/zlib.web.js";

const MIXED = mixedSample();
const fixture = (name) => fs.readFileSync(`fixtures/codecs/${name}`);
const read = (format, data, size) =>
  unlessRefused(
    joined(decompress(format, inPieces(data, 1500), { maxWindowBytes: 2 ** 24, size, onEnd() {} })),
  );

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== "Error") throw error;
    return undefined;
  }
}

test.each([
  ["gzip", 500, zlib.gzipSync(MIXED)],
  ...[
    ["mixed.bz2", 200],
    ["mixed.xz", 200],
    ["mixed-blocks.xz", 200],
    ["mixed-19.zst", 1000],
    ["mixed-small-window.zst", 300],
  ].map(([name, count]) => [name, count, fixture(name)]),
])("damaged %s gives the right bytes or is refused", (_, count, whole) =>
  checkDamaged(whole, count, async (data) => {
    const content = await read(detectCompression(whole), data);
    if (content && !hasLostChecksum(data)) expectSameBytes(content, MIXED);
  }),
);

test("damaged Zstandard without a checksum is refused, or stays within its block", () =>
  checkDamaged(fixture("mixed-no-check.zst"), 1000, async (data) => {
    expect((await read("Zstandard", data))?.length ?? 0).toBeLessThanOrEqual(128 * 1024);
  }));

test.each([{ level: 9 }, { level: 0 }, { strategy: zlib.constants.Z_FIXED }])(
  "damaged deflate data (%j) gives what zlib gives, whole and in pieces",
  (options) =>
    checkDamaged(zlib.deflateRawSync(MIXED, options), 400, async (data) => {
      const expected = attempt(() => zlib.inflateRawSync(data));
      const whole = attempt(() => web.inflateWhole(data, 2 ** 20));
      const streamed = await joined(web.inflate(inPieces(data, 1500))).catch(() => undefined);
      // zlib alone refuses a code that has room to spare, which leaves the verdict to the checksum.
      if (expected) expectSameBytes(whole, expected);
      if (whole) expectSameBytes(streamed, whole);
      else expect(streamed).toBeUndefined();
    }),
);

test("damaged LZMA, which has no checksum, is right up to the damage and ends near its size", () => {
  const whole = fixture("zip-entry.lzma");
  return checkDamaged(whole, 300, async (data, harms) => {
    const content = await read("LZMA", data, MIXED.length);
    if (!content) return;
    expect(content.length).toBeLessThan(MIXED.length + 273);
    if (harms.every(({ at }) => at > 1000))
      expectSameBytes(content.subarray(0, 1000), MIXED.subarray(0, 1000));
  });
});
