import { checkContainer } from "@holdall/core/testing";
import { MemoryContainer, ResourceManager, ZipContainer, openContainer } from "holdall";
import fs from "node:fs";
import { join } from "node:path";
import { constants, crc32, deflateRawSync } from "node:zlib";
import { noise, openDescriptors, temporaryFolder, utf8 } from "#support/files";
import { failureOf } from "#support/promises";
import { serveFiles } from "#support/server";
import { buildZip } from "#support/zip-builder";

const FILES = { a: "alpha", large: noise(1_100_000), z: "omega" };

describe("split archives", () => {
  const PART = 400_000;
  const cut = (bytes) => [0, 1, 2].map((index) => bytes.subarray(index * PART, (index + 1) * PART));
  const numbered = Object.fromEntries(
    cut(buildZip(FILES)).map((part, index) => [`a b.zip.00${index + 1}`, part]),
  );

  /** Each offset counts from the start of its part. */
  function span() {
    const whole = Buffer.concat([utf8("PK\x07\x08"), buildZip(FILES, { offset: 4 })]);
    const relocate = (diskAt, offsetAt) => {
      const offset = whole.readUInt32LE(offsetAt);
      whole.writeUInt16LE(Math.floor(offset / PART), diskAt);
      whole.writeUInt32LE(offset % PART, offsetAt);
    };
    for (let at = 2 * PART; (at = whole.indexOf("PK\x01\x02", at + 1)) > 0;)
      relocate(at + 34, at + 42);
    relocate(whole.length - 16, whole.length - 6);
    whole.writeUInt16LE(2, whole.length - 18);
    const [first, second, last] = cut(whole);
    return { "a b.z01": first, "a b.z02": second, "a b.zip": last };
  }
  const KINDS = [
    ["a b.zip", "a b.z02", span()],
    ["a b.zip.001", "a b.zip.002", numbered],
  ];

  test.each(KINDS)("%s opens on disk, over HTTP and in an archive", async (name, _, parts) => {
    const before = openDescriptors();
    const folder = temporaryFolder({ ...parts, "outer.zip": buildZip(parts) });
    const { url } = await serveFiles(parts);
    for (const place of [folder, url, `${folder}/outer.zip!`])
      await checkContainer(await openContainer(`${place}/${name}`), FILES);
    expect(openDescriptors()).toBe(before);
  });

  test.each(KINDS)(
    "%s names its missing part, and cannot be changed",
    async (name, missing, parts) => {
      const [folder, before] = [temporaryFolder(parts), openDescriptors()];
      const zip = new ZipContainer(join(folder, name), { writable: true });
      expect((await failureOf(zip.remove("a"))).reason).toContain("split into parts");
      await zip.close();
      fs.rmSync(join(folder, missing));
      expect((await failureOf(new ZipContainer(join(folder, name)).list())).reason).toContain(
        `"${missing}"`,
      );
      expect(openDescriptors()).toBe(before);
    },
  );

  test("a part by itself, or one that is cut off, is refused with the reason", async () => {
    const parts = span();
    expect((await failureOf(new ZipContainer(parts["a b.zip"]).list())).reason).toContain(
      "beside its other parts",
    );
    expect((await failureOf(new ZipContainer(parts["a b.z01"]).list())).reason).toContain(
      "open the last",
    );
    const outer = new MemoryContainer({
      ...parts,
      "a b.z02": parts["a b.z02"].subarray(0, 350_000),
    });
    expect(
      (
        await failureOf(
          new ResourceManager(ZipContainer.inside(outer, "a b.zip")).getBytes("large"),
        )
      ).code,
    ).toBe("CORRUPT");
  });
});

describe("fields that have wrapped at 4 GiB", () => {
  const GiB = 2 ** 30;

  /** Stored entries, where a number stands for that many zeros more, in a file with holes. */
  function writeWrapped(entries) {
    const path = join(temporaryFolder(), "wrapped.zip");
    const descriptor = fs.openSync(path, "w");
    const central = [];
    let offset = 0;
    for (const [name, zeros] of Object.entries(entries)) {
      const single = buildZip([{ name, content: name, method: 0 }]);
      const localLength = 30 + 2 * name.length;
      const header = single.subarray(localLength, -22);
      for (const at of [20, 24]) header.writeUInt32LE((name.length + zeros) % 2 ** 32, at);
      header.writeUInt32LE(offset % 2 ** 32, 42);
      fs.writeSync(descriptor, single, 0, localLength, offset);
      central.push(header);
      offset += localLength + zeros;
    }
    const end = buildZip({}, { offset: offset % 2 ** 32 });
    end.writeUInt16LE(central.length, 10);
    end.writeUInt32LE(Buffer.concat(central).length, 12);
    fs.writevSync(descriptor, [...central, end], offset);
    fs.closeSync(descriptor);
    return path;
  }

  test.each([
    [{ a: 0, b: 3 * GiB, c: 2 * GiB, d: 0 }],
    [{ a: 0, b: 9 * GiB, c: 0, d: 0, e: 4 * GiB }],
  ])("offsets and sizes are found again in %j", async (entries) => {
    const manager = new ResourceManager(new ZipContainer(writeWrapped(entries)));
    for (const [name, zeros] of Object.entries(entries)) {
      expect((await manager.statResource(name)).size).toBe(1 + zeros);
      if (zeros === 0) expect(await manager.getText(name)).toBe(name);
    }
    await manager.close();
  });

  test("an entry that inflates to 4 GiB more than it declares streams to its end", async () => {
    const zeros = Buffer.alloc(2 ** 24);
    const piece = deflateRawSync(zeros, { finishFlush: constants.Z_FULL_FLUSH });
    const pieces = Array(257).fill(piece);
    const crc = pieces.reduce((sum) => crc32(zeros, sum), 0);
    const data = Buffer.concat([...pieces, deflateRawSync("")]);
    const { body } = await new ZipContainer(
      buildZip([{ name: "a", data, crc, size: 2 ** 24 }]),
    ).open("a");
    let length = 0;
    for await (const chunk of body) length += chunk.length;
    expect(length).toBe(2 ** 32 + 2 ** 24);
  });
});

describe("recover", () => {
  const CONTENTS = {
    a: "alpha",
    empty: "",
    "inner.zip": buildZip({ wrong: "inner" }),
    z: "omega".repeat(20),
  };
  const build = (traits, options) =>
    buildZip(
      Object.entries(CONTENTS).map(([name, content]) => ({ name, content, ...traits })),
      options,
    );
  async function salvage(bytes) {
    const warnings = [];
    const zip = new ZipContainer(bytes, {
      recover: true,
      onWarning: (warning) => warnings.push(warning),
    });
    const names = await zip.list();
    await checkContainer(zip, Object.fromEntries(names.map((name) => [name, CONTENTS[name]])));
    return { names, lost: warnings.map(({ resourceName }) => resourceName) };
  }

  test.each([
    [{ method: 0 }],
    [{ method: 8 }, { zip64: true }],
    [{ method: 0, descriptor: true }],
    [{ method: 8, descriptor: true }],
  ])(
    "wherever an archive with %j is cut, it gives the entries that are whole",
    async (traits, options = undefined) => {
      const whole = build(traits, options);
      let count = 0;
      for (let length = 4; length < whole.length; length += 3) {
        const { names, lost } = await salvage(whole.subarray(0, length));
        expect([names, lost.length > 0, names.length >= count]).toEqual([
          Object.keys(CONTENTS).slice(0, names.length),
          true,
          true,
        ]);
        count = names.length;
      }
      expect(count).toBe(4);
    },
  );

  test("a damaged entry and a cut one are reported, and those between them kept", async () => {
    const bytes = build({ method: 0 });
    bytes[bytes.indexOf("alpha")] ^= 1;
    expect(await salvage(bytes.subarray(0, bytes.indexOf("omega") + 9))).toEqual({
      names: ["empty", "inner.zip"],
      lost: [undefined, "a", "z"],
    });
  });

  test("descriptors need no signature", async () => {
    const bytes = Buffer.from(
      build({ descriptor: true }).toString("latin1").replaceAll("PK\x07\x08", ""),
      "latin1",
    );
    expect((await salvage(bytes.subarray(0, -30))).names).toEqual(Object.keys(CONTENTS));
  });

  test("a whole archive gives no warning, and without the option the error names it", async () => {
    expect(await salvage(build({}))).toEqual({ names: Object.keys(CONTENTS), lost: [] });
    expect((await failureOf(new ZipContainer(build({}).subarray(0, -30)).list())).reason).toContain(
      "`recover`",
    );
    const page = new ZipContainer(utf8("<!doctype html>"));
    expect((await failureOf(page.list())).reason).not.toContain("recover");
  });
});
