import { ZipContainer } from "@holdall/container-zip";
import { ResourceManager } from "@holdall/core";
import fs from "node:fs";
import { deflateRawSync } from "node:zlib";
import { checkDamaged, unlessRefused } from "#support/damage";
import { mixedSample } from "#support/samples";
import { buildZip } from "#support/zip-builder";

const ENTRIES = [
  { name: "a.txt", content: "alpha", method: 0 },
  { name: "d/", method: 0 },
  { name: "d/b.txt", content: "beta".repeat(50) },
  { name: "last", content: "omega", descriptor: true },
];
const content = mixedSample();
const withMethod = (method, file) => ({
  name: file,
  content,
  method,
  data: fs.readFileSync(`fixtures/codecs/${file}`),
});
const ARCHIVES = [
  ["small entries", 1500, buildZip(ENTRIES, { comment: "a comment" })],
  ["ZIP64", 1000, buildZip(ENTRIES, { zip64: true })],
  ["a prefix", 500, Buffer.concat([Buffer.from("#!/bin/sh\n"), buildZip(ENTRIES)])],
  [
    "the rarer methods",
    100,
    buildZip([
      withMethod(14, "zip-entry.lzma"),
      withMethod(93, "mixed-no-check.zst"),
      withMethod(95, "mixed.xz"),
      { name: "deflate64", content, method: 9, data: deflateRawSync(content, { strategy: 2 }) },
    ]),
  ],
  ...["short-aes192", "short-zipcrypto"].map((name) => [
    name,
    300,
    fs.readFileSync(`fixtures/archives/${name}.zip`),
  ]),
];

/** The content by name, `undefined` where it is refused. */
async function read(bytes, options) {
  let isSuspect = false;
  const doubt = () => (isSuspect = true);
  const zip = new ZipContainer(bytes, { password: "open sesame", onWarning: doubt, ...options });
  const manager = new ResourceManager(zip);
  const names = await unlessRefused(zip.list({ onLeftOut: doubt }));
  const files = {};
  for (const name of names ?? []) {
    const content = await unlessRefused(manager.getBytes(name));
    if (content) files[name] = Buffer.from(content).toString("latin1");
    else doubt();
  }
  return { files, isSuspect: isSuspect || !names };
}

describe.each(ARCHIVES)("a damaged archive with %s", (_, count, whole) => {
  test("gives right files, and all of them unless it says otherwise", async () => {
    const original = await read(whole);
    expect(original.isSuspect).toBe(false);
    await checkDamaged(whole, count, async (bytes) => {
      const { files, isSuspect } = await read(bytes);
      if (isSuspect) expect(original.files).toMatchObject(files);
      else expect(files).toEqual(original.files);
    });
  });

  test("gives only right content with `recover`, which has no second copy of a name to go by", async () => {
    const contents = [...Object.values((await read(whole)).files), ""];
    await checkDamaged(whole, count / 2, async (bytes) => {
      const { files } = await read(bytes, { recover: true });
      expect(contents).toEqual(expect.arrayContaining(Object.values(files)));
    });
  });
});

describe("a central header", () => {
  async function readHarmed(entry, harm) {
    const bytes = buildZip([{ name: "é", content: "alpha", ...entry }]);
    harm(bytes.subarray(bytes.indexOf("PK\x01\x02")));
    return read(bytes);
  }
  const REFUSED = { files: {}, isSuspect: true };

  test.each([false, true])(
    "with zeros for its sizes is no empty file (descriptor: %s)",
    async (descriptor) => {
      expect(await readHarmed({ descriptor }, (header) => header.fill(0, 16, 28))).toEqual(REFUSED);
      expect((await readHarmed({ descriptor, content: "", method: 0 }, () => {})).files).toEqual({
        é: "",
      });
    },
  );

  test("with another letter beyond ASCII gives no file of that name", async () =>
    expect(await readHarmed({}, (header) => header[47]--)).toEqual(REFUSED));
});
