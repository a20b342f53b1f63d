import { decompress, detectCompression } from "@holdall/compression";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { expectSameBytes, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { distantSample, mixedSample } from "#support/samples";
import { inPieces, joined } from "#support/streams";

const fixture = (name) => fs.readFileSync(`fixtures/codecs/${name}`);
const MIXED = mixedSample();
const FILES = [
  ["mixed.gz", gzipSync(MIXED)],
  ...fs
    .readdirSync("fixtures/codecs")
    .filter((name) => name.startsWith("mixed"))
    .map((name) => [name, fixture(name)]),
];
const read = (data, bounds, pieceLength = Infinity) =>
  joined(
    decompress(detectCompression(data), inPieces(data, pieceLength), {
      maxWindowBytes: Infinity,
      ...bounds,
    }),
  );

describe.each(FILES)("%s", (_, data) => {
  test.each([1, 1000, Infinity])("is read in pieces of %d bytes", async (length) =>
    expectSameBytes(await read(data, {}, length), MIXED),
  );

  test.each([0, 1, 4, 70_000])("is joined to another across %i zeros", async (zeros) => {
    const padded = Buffer.concat([data, Buffer.alloc(zeros)]);
    expectSameBytes(
      await read(Buffer.concat([padded, padded]), {}, 999),
      Buffer.concat([MIXED, MIXED]),
    );
  });

  test.each(["\n", "\0\0a signature"])("tells of the trailing bytes %j", async (text) => {
    const trailed = Buffer.concat([data, utf8(text)]);
    const endings = [];
    expectSameBytes(await read(trailed, { onEnd: (ending) => endings.push(ending) }), MIXED);
    expect(endings).toEqual([{ members: 1, hasTrailingBytes: true }]);
    expect((await failureOf(read(trailed))).reason).toContain("other bytes follow");
  });
});

test("Zstandard's matches are right from 100 MiB back, where no checksum would tell", async () => {
  const data = fixture("distant-no-check.zst");
  expectSameBytes(await read(data), distantSample());
  expect((await failureOf(read(data, { maxWindowBytes: 2 ** 26 }))).code).toBe("LIMIT_EXCEEDED");
});

test("LZMA2 with a larger model than its format allows is refused", async () => {
  const data = fixture("mixed.xz");
  // After the two headers come a chunk's control byte and sizes, and then lc, lp and pb.
  expect(data[29]).toBe(3 + 9 * 0 + 45 * 2);
  data[29] = 8 + 9 * 4;
  expect((await failureOf(read(data))).reason).toContain("a chunk is invalid");
});
