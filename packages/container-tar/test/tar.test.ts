import { checkContainer } from "@holdall/core/testing";
import {
  MemoryContainer,
  OverlayContainer,
  ResourceManager,
  TarContainer,
  TextResource,
  ZipContainer,
  openContainer,
} from "holdall";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import {
  expectSameBytes,
  latin1,
  noise,
  openDescriptors,
  temporaryFile,
  temporaryFolder,
} from "#support/files";
import { failureOf, until } from "#support/promises";
import { serveFiles } from "#support/server";
import { buildTar, tarEntry } from "#support/tar-builder";
import { buildZip } from "#support/zip-builder";

const LONG = "long-".repeat(30);
const sparse = Buffer.alloc(500_000);
for (let index = 1; index < 7; index++) sparse.write("data", index * 65_536);
const FIXTURE_FILES = {
  "a.txt": "alpha",
  "d/é.txt": "beta",
  [`${LONG}/${LONG}.txt`]: "deep",
  empty: "",
  hard: "alpha",
  link: "../outside",
  run: "#!/bin/sh",
  sparse,
};
const FIXTURES = fs.readdirSync("fixtures/tar");
const FILES = { "a.txt": "alpha", "d/large": noise(1_200_000) };
const managerOf = (archive, options) => new ResourceManager(new TarContainer(archive, options));
const everything = async (archive, options) =>
  Object.fromEntries(await managerOf(archive, options).getResources("**", TextResource));

test.each(FIXTURES)(
  "%s, from GNU tar, meets the contract and keeps dates and modes",
  async (name) => {
    const tar = new TarContainer(`fixtures/tar/${name}`);
    expect(await tar.stat("run")).toMatchObject({
      mode: 0o755,
      modified: new Date("2021-03-04T05:06:07Z"),
    });
    await checkContainer(tar, FIXTURE_FILES);
  },
);

test.each(FIXTURES)("a cut or a flipped bit in %s is never a misread", async (name) => {
  const whole = fs.readFileSync(`fixtures/tar/${name}`);
  const expected = await managerOf(whole).getText("a.txt");
  for (let at = 0; at < whole.length; at += 7) {
    expect((await failureOf(new TarContainer(whole.subarray(0, at)).list())).code).toMatch(
      /CORRUPT|UNSUPPORTED/,
    );
    const damaged = whole.map((byte, index) => (index === at ? byte ^ (1 << (at % 8)) : byte));
    const outcome = await managerOf(damaged)
      .getText("a.txt")
      .catch(({ code }) => code);
    expect([expected, "CORRUPT", "UNSUPPORTED", "LIMIT_EXCEEDED"]).toContain(outcome);
  }
});

test("the format is known by content, from a path, a Blob, a URL and within ZIP", async () => {
  const tar = buildTar(FILES);
  const stored = {
    "plain.zip": tar,
    download: gzipSync(tar),
    "a.tar": tar,
    "outer.zip": buildZip({ inner: gzipSync(tar) }),
  };
  const [folder, { url }, before] = [
    temporaryFolder(stored),
    await serveFiles(stored),
    openDescriptors(),
  ];
  for (const location of [
    `${folder}/plain.zip`,
    `${folder}/outer.zip!/inner`,
    new Blob([stored.download]),
    `${url}/a.tar`,
    `${url}/download!/`,
    `${url}/outer.zip!/inner`,
  ])
    await checkContainer(await openContainer(location), FILES);
  expect(openDescriptors()).toBe(before);
});

test("it holds a ZIP archive, lies in an overlay, and is not taken for the ZIP archive at its end", async () => {
  const tar = buildTar({ "d/i.zip": buildZip(FILES) });
  await checkContainer(
    await openContainer(`${temporaryFile("a.tgz", gzipSync(tar))}!/d/i.zip`),
    FILES,
  );
  await checkContainer(
    new OverlayContainer([new MemoryContainer(), new TarContainer(buildTar(FILES))]),
    FILES,
    { write: true },
  );
  expect((await failureOf(new ZipContainer(tar).list())).reason).toContain("use TarContainer");
  expect((await failureOf(new TarContainer(buildZip(FILES)).list())).reason).toContain(
    "looks like a ZIP archive",
  );
});

test("names are treated as in ZIP, and a hard link has the content of its time", async () => {
  const tar = buildTar([
    tarEntry("a", "first"),
    tarEntry("hard", "", { type: "1", link: "./a" }),
    tarEntry("/a", "later"),
    tarEntry("../up", "no"),
    tarEntry("old folder/"),
    tarEntry(latin1("caf\xe9"), "latin"),
    tarEntry("name", "joined", { fields: { 345: "pre/fix" } }),
  ]);
  expect(await everything(tar)).toEqual({
    a: "later",
    hard: "first",
    café: "latin",
    "pre/fix/name": "joined",
  });
  expect(await everything(tar, { nameEncoding: "ibm866" })).toHaveProperty("cafщ");
  const broken = buildTar([tarEntry("hard", "", { type: "1", link: "gone" })]);
  expect((await failureOf(managerOf(broken).getText("hard"))).reason).toContain('"gone"');
});

test("gzip of several members is read, and so are archives in a row", async () => {
  const [first, second] = [buildTar({ a: "1" }), buildTar({ b: "2" })];
  const members = [first.subarray(0, 700), first.subarray(700), second].map((part) =>
    gzipSync(part),
  );
  expect(await everything(Buffer.concat(members))).toEqual({ a: "1", b: "2" });
  expect([
    await everything(buildTar({})),
    await everything(Buffer.concat([first, noise(600)])),
  ]).toEqual([{}, { a: "1" }]);
});

test("a bad or blank header is CORRUPT", async () => {
  const two = () => buildTar({ a: "1", b: "2" });
  for (const bytes of [two().fill(1, 0, 1), two().fill(1, 1024, 1025), two().fill(0, 1024, 1536)])
    expect((await failureOf(new TarContainer(bytes).list())).code).toBe("CORRUPT");
});

test.each([
  [
    "base 256",
    [tarEntry("huge", "", { fields: { 124: [0x80, 0, 0, 0, 0, 0, 0, 2, 0x40, 0, 0, 0] } })],
  ],
  ["a pax header", [tarEntry("pax", "19 size=9663676416\n", { type: "x" }), tarEntry("huge")]],
])("an entry of 9 GiB, by %s, is indexed without being read", async (_, headers) => {
  const [head, tail] = [Buffer.concat(headers), buildTar({ after: "found" })];
  const tailStart = head.length + 9 * 2 ** 30;
  let bytesRead = 0;
  async function read(offset, length) {
    bytesRead += length;
    const bytes = new Uint8Array(length);
    bytes.set(
      (offset < tailStart ? head.subarray(offset) : tail.subarray(offset - tailStart)).subarray(
        0,
        length,
      ),
    );
    return bytes;
  }
  const outer = {
    label: "virtual",
    openRandomAccess: async () => ({ size: tailStart + tail.length, read }),
  };
  const manager = new ResourceManager(TarContainer.inside(outer, "a.tar"));
  expect([
    (await manager.statResource("huge")).size,
    await manager.getText("after"),
    bytesRead < 200_000,
  ]).toEqual([9 * 2 ** 30, "found", true]);
});

test("a large compressed archive is inflated once, into a file that has no name and is closed", async () => {
  const large = Buffer.alloc(20_000_000, "text");
  const path = temporaryFile("a.tgz", gzipSync(buildTar({ large, z: "omega" })));
  const before = openDescriptors();
  const manager = managerOf(path);
  expect([await manager.getText("z"), openDescriptors()]).toEqual(["omega", before + 1]);
  fs.rmSync(path);
  expectSameBytes(await manager.getBytes("large"), large);
  await manager.close();
  expect(openDescriptors()).toBe(before);
});

test.each([
  ["maxEntries", 1],
  ["maxInflatedBytes", 2000],
  ["maxBufferedBytes", 2000],
])("limits.%s is obeyed", async (limit, value) => {
  const tar = gzipSync(
    buildTar([tarEntry("a"), tarEntry("", "n".repeat(3000), { type: "L" }), tarEntry("b")]),
  );
  expect(
    await failureOf(new TarContainer(tar, { limits: { [limit]: value } }).list()),
  ).toMatchObject({
    code: "LIMIT_EXCEEDED",
    reason: expect.stringContaining(`limits.${limit}`),
  });
});

test("an archive that is replaced is seen, and one overwritten in mid-read is CHANGED", async () => {
  const path = temporaryFile("a.tar", buildTar(FILES));
  const manager = managerOf(path);
  const reading = manager.withResource("d/large", (resource) => {
    fs.writeFileSync(path, buildTar({ "a.txt": "newer", "d/other": noise(1_200_000, 2) }));
    return resource.bytes();
  });
  expect((await failureOf(reading)).code).toBe("CHANGED");
  await until(async () => (await manager.getText("a.txt")) === "newer");
  await manager.close();
});
