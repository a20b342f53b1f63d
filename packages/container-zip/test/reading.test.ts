import { ZipContainer } from "@holdall/container-zip";
import { ResourceManager, TextLoader } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import fc from "fast-check";
import fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { createBrotliDecompress, brotliCompressSync, deflateRawSync, gzipSync } from "node:zlib";
import {
  expectSameBytes,
  latin1,
  noise,
  openDescriptors,
  temporaryFile,
  temporaryFolder,
  utf8,
} from "#support/files";
import { failureOf, until } from "#support/promises";
import { buildZip } from "#support/zip-builder";

const managerOf = (archive, options) => new ResourceManager(new ZipContainer(archive, options));
const LARGE = noise(1_300_000);
const FILES = { "a.txt": "alpha", "d/b.txt": "beta".repeat(50), empty: "" };
const entriesWith = (traits, files = FILES) =>
  Object.entries(files).map(([name, content]) => ({ name, content, ...traits }));
const STUB = latin1(
  "MZ a self-extractor PK\x05\x06 and PK\x03\x04 in its code, with more bytes after them",
);

test.each([0, 8])(
  "it meets the container contract with method %i, from a file and from bytes",
  async (method) => {
    const files = { ...FILES, large: LARGE };
    const archive = buildZip(entriesWith({ method }, files));
    const before = openDescriptors();
    for (const source of [temporaryFile("a.zip", archive), archive])
      await checkContainer(new ZipContainer(source), files);
    expect(openDescriptors()).toBe(before);
  },
);

describe("layout", () => {
  test.each([
    ["data descriptors", buildZip(entriesWith({ descriptor: true }))],
    ["ZIP64 fields", buildZip(FILES, { zip64: true })],
    ["the longest comment", buildZip(FILES, { comment: "c".repeat(65_535) })],
    ["an end record in the comment", buildZip(FILES, { comment: buildZip({}) })],
    [
      "a prefix with adjusted offsets",
      Buffer.concat([STUB, buildZip(FILES, { offset: STUB.length })]),
    ],
    ["a prefix without", Buffer.concat([STUB, buildZip(FILES)])],
    ["a prefix before ZIP64", Buffer.concat([STUB, buildZip(FILES, { zip64: true })])],
    ["much padding after it", Buffer.concat([buildZip(FILES), Buffer.alloc(200_000)])],
    ["a long local extra field", buildZip(entriesWith({ localExtra: Buffer.alloc(4000) }))],
  ])("an archive with %s is read", async (_, archive) => {
    await expect(checkContainer(new ZipContainer(archive), FILES)).resolves.toBeUndefined();
  });

  test("a large entry is read after a long local extra field", async () => {
    expectSameBytes(
      await managerOf(
        buildZip([{ name: "a", content: LARGE, method: 0, localExtra: Buffer.alloc(60_000) }]),
      ).getBytes("a"),
      LARGE,
    );
  });

  test("an empty archive lists nothing", async () => {
    expect(await managerOf(buildZip({})).listResources()).toEqual([]);
  });

  test.each([true, false])("more than 65,535 entries are read, with zip64: %s", async (zip64) => {
    const archive = buildZip(
      Array.from({ length: 65_540 }, (_, index) => ({
        name: String(index),
        content: String(index),
        method: 0,
      })),
      { zip64 },
    );
    const manager = managerOf(archive);
    expect([(await manager.listResources()).length, await manager.getText("65539")]).toEqual([
      65_540,
      "65539",
    ]);
    expect(
      (await failureOf(managerOf(archive, { limits: { maxEntries: 65_539 } }).listResources()))
        .code,
    ).toBe("LIMIT_EXCEEDED");
  });

  test("an entry over 4 GiB is refused as bytes at once, and begins to stream", async () => {
    const manager = managerOf(
      buildZip([{ name: "a", content: LARGE, size: 5 * 2 ** 30 }], { zip64: true }),
    );
    expect((await failureOf(manager.getBytes("a"))).message).toContain(
      `holds ${5 * 2 ** 30} bytes`,
    );
    const { value } = await manager.withResource("a", (resource) =>
      resource.chunks()[Symbol.asyncIterator]().next(),
    );
    expectSameBytes(value, LARGE.subarray(0, value.length));
  });
});

describe("methods", () => {
  const block = Array.from({ length: 2400 }, (_, index) => `line ${index} of the block\n`);
  const [long, short] = [utf8(block.join("").repeat(30)), utf8(block.slice(0, 100).join(""))];
  const read = (file, options) =>
    managerOf(fs.readFileSync(`fixtures/archives/${file}.zip`), options).getBytes("lines.txt");

  test("Deflate64 is read, with distances beyond 32 KiB", async () =>
    expectSameBytes(await read("deflate64"), long));

  test.each([
    ["bzip2", long],
    ["lzma", long],
    ["xz", long],
    ["zstd", long],
  ])("%s is read with no set-up, and damage to it is never a misread", async (file, content) => {
    expectSameBytes(await read(file), content);
    const archive = fs.readFileSync(`fixtures/archives/${file}.zip`);
    for (let at = 60; at < archive.length - 200; at += Math.ceil(archive.length / 7)) {
      const damaged = archive.map((byte, index) => (index === at ? ~byte : byte));
      await managerOf(damaged)
        .getBytes("lines.txt")
        .then(
          (bytes) => expectSameBytes(bytes, content),
          ({ code }) => expect(code).toBe("CORRUPT"),
        );
    }
  });

  test.each(["lzma", "xz", "zstd"])("the window of %s is limited", async (file) => {
    expect(
      (await failureOf(read(file, { limits: { maxBufferedBytes: 100_000 } }))).reason,
    ).toContain("raise limits.maxBufferedBytes");
  });

  test("Deflate64 reads stored, fixed and dynamic blocks", async () => {
    // Without a match of 258 bytes, deflate and Deflate64 are the same format.
    const content = Buffer.concat([noise(700_000), Buffer.from(noise(400_000).join(" "))]);
    for (const options of [{ level: 0 }, { strategy: 4 }, {}]) {
      expectSameBytes(
        await managerOf(
          buildZip([{ name: "a", content, method: 9, data: deflateRawSync(content, options) }]),
        ).getBytes("a"),
        content,
      );
    }
  });

  test.each([
    ["aes256", long],
    ["zipcrypto", long],
    ["short-aes128", short],
    ["short-zipcrypto", short],
  ])("%s needs the right password", async (file, content) => {
    expectSameBytes(await read(file, { password: "open sesame" }), content);
    for (const password of [undefined, "wrong"])
      expect(await failureOf(read(file, { password }))).toMatchObject({
        code: "ACCESS_DENIED",
        reason: expect.stringContaining("`password`"),
      });
  });

  test("a wrong password that slips past ZipCrypto's check is still ACCESS_DENIED", async () => {
    const errors = await Promise.all(
      Array.from({ length: 1000 }, (_, index) =>
        failureOf(read("short-zipcrypto", { password: String(index) })),
      ),
    );
    expect([new Set(errors.map(({ code }) => code)), errors.some(({ cause }) => cause)]).toEqual([
      new Set(["ACCESS_DENIED"]),
      true,
    ]);
  });

  test("a flipped byte in an AES entry is CORRUPT", async () => {
    const archive = fs.readFileSync("fixtures/archives/short-aes128.zip");
    archive[500] ^= 1;
    expect(
      (await failureOf(managerOf(archive, { password: "open sesame" }).getBytes("lines.txt"))).code,
    ).toBe("CORRUPT");
  });

  test("an unknown method is refused by name for that entry only, and can be plugged in", async () => {
    expect(
      await failureOf(managerOf(buildZip([{ name: "a", content: "a", method: 98 }])).getText("a")),
    ).toMatchObject({
      code: "UNSUPPORTED",
      reason: expect.stringContaining("PPMd"),
    });
    const archive = buildZip([
      { name: "odd", content: "text", method: 121, data: brotliCompressSync("text") },
      { name: "locked", flags: 0x41 },
      { name: "plain", content: "ok" },
    ]);
    const manager = managerOf(archive);
    expect([
      (await failureOf(manager.getText("odd"))).code,
      (await failureOf(manager.getText("locked"))).code,
      await manager.getText("plain"),
    ]).toEqual(["UNSUPPORTED", "UNSUPPORTED", "ok"]);
    expect(
      await managerOf(archive, {
        decompressors: { 121: (data) => Readable.from(data).compose(createBrotliDecompress()) },
      }).getText("odd"),
    ).toBe("text");
  });
});

describe("damage", () => {
  test("a flipped bit or a cut anywhere gives the right bytes or a clear error", async () => {
    const files = { a0: "first", a1: "second".repeat(9), "inner.zip": buildZip({ a0: "wrong" }) };
    const archives = [0, 8].flatMap((method) =>
      [false, true].map((zip64) => buildZip(entriesWith({ method }, files), { zip64 })),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...archives),
        fc.noBias(fc.nat()),
        fc.nat(9),
        async (whole, at, bit) => {
          const archive = Buffer.from(whole).subarray(0, bit > 7 ? at % whole.length : undefined);
          archive[at % whole.length] ^= 1 << bit;
          const manager = managerOf(archive);
          for (const [name, content] of Object.entries(files)) {
            await manager.getBytes(name).then(
              (bytes) => expectSameBytes(bytes, Buffer.from(content)),
              ({ code }) =>
                expect([
                  "CORRUPT",
                  "UNSUPPORTED",
                  "NOT_FOUND",
                  "ACCESS_DENIED",
                  "LIMIT_EXCEEDED",
                ]).toContain(code),
            );
          }
        },
      ),
      { numRuns: 3000 },
    );
  });

  test.each([
    [gzipSync("x"), "gzip"],
    [utf8("<!DOCTYPE html><title>Sign in</title>"), "an HTML page"],
    [latin1("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), "password-protected Office file"],
    [buildZip(FILES).subarray(0, 100), "cut off"],
    [utf8(""), "empty"],
  ])("what is no ZIP is described (%#)", async (bytes, description) => {
    expect(await failureOf(managerOf(bytes).listResources())).toMatchObject({
      code: expect.stringMatching(/CORRUPT|UNSUPPORTED/),
      reason: expect.stringContaining(description),
    });
  });

  test.each([10, 2_000_000])("inflation stops at a declared size of %i", async (size) => {
    expect(
      (
        await failureOf(
          managerOf(buildZip([{ name: "bomb", content: Buffer.alloc(5_000_000), size }])).getBytes(
            "bomb",
          ),
        )
      ).reason,
    ).toContain("more than its declared size");
  });

  test("a stream with a wrong CRC fails before its last chunk", async () => {
    let length = 0;
    const reading = managerOf(buildZip([{ name: "a", content: LARGE, crc: 1 }])).withResource(
      "a",
      async (resource) => {
        for await (const chunk of resource.chunks()) length += chunk.length;
      },
    );
    expect([(await failureOf(reading)).code, length < LARGE.length]).toEqual(["CORRUPT", true]);
  });
});

describe("a local file", () => {
  const replace = (path, files) => (
    fs.writeFileSync(`${path}.new`, buildZip(files)),
    fs.renameSync(`${path}.new`, path)
  );

  test("is not opened by the constructor, and a failed open can be tried again", async () => {
    const path = join(temporaryFolder(), "late.zip");
    const before = openDescriptors();
    const manager = managerOf(path);
    expect(await failureOf(manager.getText("a.txt"))).toMatchObject({
      code: "IO",
      reason: "the archive does not exist",
    });
    fs.writeFileSync(path, "half");
    expect([(await failureOf(manager.getText("a.txt"))).code, openDescriptors()]).toEqual([
      "CORRUPT",
      before,
    ]);
    fs.writeFileSync(path, buildZip(FILES));
    expect([...(await manager.getResources("**/*.txt")).values(), openDescriptors()]).toEqual([
      FILES["a.txt"],
      FILES["d/b.txt"],
      before + 1,
    ]);
    await manager.close();
    expect(openDescriptors()).toBe(before);
  });

  test("lets timers run during a long run of small reads", async () => {
    const manager = managerOf(temporaryFile("a.zip", buildZip(FILES)));
    await manager.getBytes("a.txt");
    let hasFired = false;
    setTimeout(() => (hasFired = true), 1);
    for (let reads = 0; reads < 100_000 && !hasFired; reads++) await manager.getBytes("a.txt");
    expect(hasFired).toBe(true);
    await manager.close();
  });

  test("that is replaced is noticed by isCurrent, while a running stream ends on the old one", async () => {
    const path = temporaryFile("a.zip", buildZip({ a: "old", large: LARGE }));
    const before = openDescriptors();
    const manager = managerOf(path).addResourceLoader(
      new TextLoader({ cache: { revalidate: true } }),
    );
    await manager.getText("a");
    await manager.withResource("large", async (resource) => {
      replace(path, { a: "new" });
      expect(await manager.getText("a")).toBe("new");
      expectSameBytes(await resource.bytes(), LARGE);
    });
    expect(openDescriptors()).toBe(before + 1);
    await manager.close();
  });

  test("that is replaced is seen by a later load, but one that is deleted can still be read", async () => {
    const path = temporaryFile("a.zip", buildZip({ a: "1" }));
    const manager = managerOf(path);
    await manager.getJson("a");
    replace(path, { a: "2" });
    await until(async () => (await manager.getJson("a")) === 2);
    fs.rmSync(path);
    manager.invalidate();
    expect(await manager.getJson("a")).toBe(2);
    await manager.close();
  });

  test("that is overwritten in mid-read is CHANGED, and then read anew", async () => {
    const path = temporaryFile("a.zip", buildZip({ a: LARGE }));
    const manager = managerOf(path);
    const reading = manager.withResource(
      "a",
      (resource) => (fs.writeFileSync(path, buildZip({ a: "new" })), resource.bytes()),
    );
    expect([(await failureOf(reading)).code, await manager.getText("a")]).toEqual([
      "CHANGED",
      "new",
    ]);
    await manager.close();
  });

  test("that is watched reports the entries that differ", async () => {
    const path = temporaryFile("a.zip", buildZip({ same: "1", changed: "old", removed: "" }));
    const manager = managerOf(path);
    const heard = [];
    await manager.watch((name) => heard.push(name));
    await manager.getText("changed");
    replace(path, { same: "1", changed: "new", added: "" });
    await until(() => heard.length > 0);
    expect([heard.sort(), await manager.getText("changed")]).toEqual([
      ["added", "changed", "removed"],
      "new",
    ]);
    await manager.close();
  });
});

describe("a Blob", () => {
  test("meets the container contract, and a File gives its name as the label", async () => {
    const files = { ...FILES, large: LARGE };
    const zip = new ZipContainer(new File([buildZip(files)], "dropped.zip"));
    expect(zip.label).toBe("dropped.zip");
    await checkContainer(zip, files);
  });

  test("of 4 GB gives one entry for less than a megabyte", async () => {
    const filler = new Blob(Array(4000).fill(new Blob([new Uint8Array(1e6)])));
    const blob = new Blob([filler, buildZip(FILES, { offset: filler.size })]);
    let sliced = 0;
    const slice = blob.slice.bind(blob);
    blob.slice = (start, end) => ((sliced += end - start), slice(start, end));
    expect([await managerOf(blob).getText("a.txt"), sliced < 1e6]).toEqual(["alpha", true]);
  });

  test("whose file has changed is CHANGED", async () => {
    const path = temporaryFile("a.zip", buildZip(FILES));
    const blob = await fs.openAsBlob(path);
    fs.appendFileSync(path, "more");
    expect((await failureOf(managerOf(blob).getText("a.txt"))).code).toBe("CHANGED");
  });
});

test("what is neither a path, bytes nor a Blob is refused at once", () => {
  for (const value of [undefined, 5, {}]) expect(() => new ZipContainer(value)).toThrow("a Blob");
});
