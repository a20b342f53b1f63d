import { decompress, detectCompression } from "@holdall/compression";
import { TarContainer } from "@holdall/container-tar";
import { ResourceManager } from "@holdall/core";
import fc from "fast-check";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { checkDamaged, hasLostChecksum, unlessRefused } from "#support/damage";
import { runs } from "#support/effort";
import { joined } from "#support/streams";

const FIXTURES = fs
  .readdirSync("fixtures/tar")
  .map((name) => [name, fs.readFileSync(`fixtures/tar/${name}`)]);
const inflated = (data) =>
  joined(decompress(detectCompression(data), [data], { maxWindowBytes: Infinity }));

/** A digest of each file that can be read. */
async function read(bytes, options) {
  let isSuspect = false;
  const doubt = () => (isSuspect = true);
  const onWarning = ({ message }) => message.endsWith("it is a FIFO") || doubt();
  const tar = new TarContainer(bytes, { onWarning, ...options });
  // Damage can make a sparse file of any size.
  const manager = new ResourceManager(tar, { limits: { maxResourceBytes: 2 ** 22 } });
  const names = await unlessRefused(tar.list());
  const files = {};
  for (const name of names ?? []) {
    const content = await unlessRefused(manager.getBytes(name));
    if (content) files[name] = createHash("md5").update(content).digest("hex");
    else doubt();
  }
  return { files, isSuspect: isSuspect || !names };
}

function expectRight({ files, isSuspect }, original) {
  if (isSuspect) expect(original.files).toMatchObject(files);
  else expect(files).toEqual(original.files);
}

function reseal(header) {
  const sum = header.fill(" ", 148, 156).reduce((sum, byte) => sum + byte);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
}

describe.each(FIXTURES)("%s", (_, compressed) => {
  let plain, original, headers;
  beforeAll(async () => {
    [plain, original] = [await inflated(compressed), await read(compressed)];
    expect([Object.keys(original.files).length, original.isSuspect]).toEqual([8, false]);
    const blocks = Array.from({ length: plain.length / 512 }, (_, index) => 512 * index);
    headers = blocks.filter(
      (start) => plain.toString("latin1", start + 257, start + 262) === "ustar",
    );
  });
  const inHeader = () => fc.tuple(fc.constantFrom(...headers), fc.noBias(fc.nat(511)), fc.nat(255));

  test("gives right files when it is damaged, and all of them unless it says otherwise", () =>
    checkDamaged(compressed, 150, async (bytes) => {
      const result = await read(bytes);
      if (!hasLostChecksum(bytes)) expectRight(result, original);
    }));

  test("does so too when it is plain and a header is damaged", () =>
    fc.assert(
      fc.asyncProperty(inHeader(), async ([start, at, value]) =>
        expectRight(
          await read(Buffer.from(plain).fill(value, start + at, start + at + 1)),
          original,
        ),
      ),
      runs(100),
    ));

  test("gives right files with `recover` wherever it is cut, compressed or plain", async () => {
    for (const whole of [compressed, plain])
      await fc.assert(
        fc.asyncProperty(fc.noBias(fc.nat(whole.length - 1)), async (length) =>
          expectRight(await read(whole.subarray(0, length), { recover: true }), original),
        ),
        runs(50),
      );
  });

  test("is read or refused, and never stumbled over, where no checksum shows the damage", async () => {
    const expectNoMoreFiles = async (bytes, recover) =>
      expect(Object.keys((await read(bytes, { recover })).files).length).toBeLessThanOrEqual(
        headers.length,
      );
    const field = fc.constantFrom(
      0,
      100,
      124,
      125,
      130,
      134,
      136,
      156,
      157,
      345,
      386,
      398,
      482,
      483,
    );
    const text = fc.string({
      unit: fc.constantFrom(..."\0 01257LKSxgM\\/.\x80\xff"),
      minLength: 1,
    });
    await checkDamaged(plain.subarray(0, headers.at(-1) + 2048), 100, (bytes) =>
      expectNoMoreFiles(bytes, true),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...headers),
        field,
        text,
        fc.boolean(),
        (start, at, text, recover) => {
          const bytes = Buffer.from(plain);
          bytes.write(text, start + at, "latin1");
          reseal(bytes.subarray(start, start + 512));
          return expectNoMoreFiles(bytes, recover);
        },
      ),
      runs(150),
    );
  });
});
