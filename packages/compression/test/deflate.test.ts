import { CutOff, gunzip, gzip } from "@holdall/compression";
import fc from "fast-check";
import zlib from "node:zlib";
import { runs } from "#support/effort";
import { expectSameBytes, noise, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { inPieces, joined } from "#support/streams";
import * as nodeGzip from "../src/gzip/read-gzip.js";
import * as webGzip from "../src/gzip/read-gzip.web.js";
import * as node from "../src/zlib.js";
import * as web from "../src/zlib.web.js";

const MIXED = Buffer.concat([
  noise(300_000),
  utf8(noise(200_000).join(" ")),
  Buffer.alloc(700_000),
]);

describe.each([
  ["Node", { ...node, ...nodeGzip }],
  ["the web", { ...web, ...webGzip }],
])("on %s", (_, platform) => {
  test.each([{ level: 0 }, { strategy: 4 }, { strategy: 2 }, { level: 9 }])(
    "what zlib writes with %j is read whole and in pieces",
    async (options) => {
      const data = zlib.deflateRawSync(MIXED, options);
      expectSameBytes(platform.inflateWhole(data, MIXED.length), MIXED);
      expect(platform.inflateWhole(data, MIXED.length - 1)).toBeUndefined();
      for (const length of [777, Infinity])
        expectSameBytes(await joined(platform.inflate(inPieces(data, length))), MIXED);
    },
  );

  test("every member of a gzip file is read, and padding is passed over", async () => {
    const named = zlib.gzipSync("two");
    named[3] = 8;
    const members = [
      zlib.gzipSync("one "),
      zlib.gzipSync(""),
      Buffer.concat([named.subarray(0, 10), utf8("name\0"), named.subarray(10)]),
      Buffer.alloc(100),
    ];
    for (const length of [1, Infinity]) {
      const chunks = platform.readGzip(inPieces(Buffer.concat(members), length), {});
      expect(String(await joined(chunks))).toBe("one two");
    }
  });

  test("all that lies before a cut is given, and then the cut is named", async () => {
    const text = utf8(noise(400).join());
    const data = zlib.gzipSync(text);
    for (let at = 10; at < data.length; at++) {
      const [cut, pieces] = [data.subarray(0, at), []];
      const failure = await failureOf(async () => {
        for await (const piece of platform.readGzip([cut], {})) pieces.push(piece);
      });
      expect(failure).toBeInstanceOf(CutOff);
      const finishFlush = zlib.constants.Z_SYNC_FLUSH;
      expectSameBytes(Buffer.concat(pieces), zlib.gunzipSync(cut, { finishFlush }));
    }
  });

  test("members of any length are told apart, however the input is split", async () => {
    const lengths = fc.array(fc.oneof(fc.nat(3000), fc.nat(300_000)), {
      minLength: 1,
      maxLength: 5,
    });
    const property = fc.asyncProperty(
      lengths,
      fc.integer({ min: 500, max: 400_000 }),
      async (lengths, split) => {
        const parts = lengths.map((length) => MIXED.subarray(300_000 - length, 300_000 + length));
        const data = Buffer.concat([
          ...parts.map((part) => zlib.gzipSync(part, { level: 1 })),
          utf8("end"),
        ]);
        let ending;
        const chunks = platform.readGzip(inPieces(data, split), {
          onEnd: (found) => (ending = found),
        });
        expectSameBytes(await joined(chunks), Buffer.concat(parts));
        expect(ending).toEqual({ members: parts.length, hasTrailingBytes: true });
      },
    );
    await fc.assert(property, runs(30));
  });

  test("a gzip file that is cut or changed never gives other content", async () => {
    const text = utf8(noise(300).join());
    const data = zlib.gzipSync(text);
    const read = (bytes) => joined(platform.readGzip([bytes], {}));
    for (let at = 0; at < data.length; at++) {
      await failureOf(read(data.subarray(0, at)));
      const changed = data.map((byte, index) => (index === at ? byte ^ (1 << (at % 8)) : byte));
      expectSameBytes(await read(changed).catch(() => text), text);
    }
  });

  test("the CRC-32 is zlib's, however the bytes are split", () => {
    fc.assert(
      fc.property(fc.nat(2000), fc.nat(2000), (length, cut) => {
        const bytes = noise(length, cut);
        const first = platform.crc32(bytes.subarray(0, cut));
        expect(platform.crc32(bytes.subarray(cut), first)).toBe(zlib.crc32(bytes));
      }),
    );
  });
});

test("what the web deflates, zlib reads", async () => {
  expectSameBytes(zlib.gunzipSync(await joined(web.deflate([MIXED], "gzip"))), MIXED);
});

test("gzip and gunzip undo each other, and a cut is CORRUPT", async () => {
  const data = await gzip(MIXED);
  expectSameBytes(await joined(gunzip([data])), MIXED);
  expect(await failureOf(joined(gunzip([data.subarray(0, -1)])))).toMatchObject({
    code: "CORRUPT",
    reason: expect.stringContaining("gzip"),
  });
});
