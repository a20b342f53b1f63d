import { DirectoryContainer } from "@holdall/container-directory";
import { ZipContainer, packZip } from "@holdall/container-zip";
import { MemoryContainer, OverlayContainer } from "@holdall/core";
import { checkContainer } from "@holdall/core/testing";
import fs from "node:fs";
import { join } from "node:path";
import yauzl from "yauzl";
import {
  expectSameBytes,
  noise,
  openDescriptors,
  temporaryFile,
  temporaryFolder,
} from "#support/files";
import { GatedContainer } from "#support/gated-container";
import { readWithYauzl } from "#support/other-reader";
import { failureOf } from "#support/promises";

const HUGE = Buffer.alloc(9_000_000, noise(40_000).join());
const FILES = {
  "a.txt": "alpha",
  "d/é.png": noise(100),
  empty: "",
  huge: HUGE,
  mimetype: "application/epub+zip",
};
const newPath = () => join(temporaryFolder(), "out.zip");

test("the same files give the same bytes, whatever their container or dates", async () => {
  const paths = [newPath(), newPath(), newPath()];
  const sources = [
    new MemoryContainer(FILES),
    new DirectoryContainer(temporaryFolder(FILES)),
    new GatedContainer(FILES),
  ];
  for (const [index, source] of sources.entries()) await packZip(source, paths[index]);
  for (const path of paths) expectSameBytes(fs.readFileSync(path), fs.readFileSync(paths[0]));
  expect(sources[2].closeCounts).toEqual([1, 1, 1, 1, 1]);
});

test("mimetype comes first and stored, as do compressed types, and another reader agrees", async () => {
  const files = { ...FILES, huge: "small after all" };
  const path = newPath();
  const progress = [];
  await packZip(new MemoryContainer({ ...files, "skip.bak": "" }), path, {
    include: "!*.bak",
    onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
  });
  const entries = [];
  for await (const { fileName, compressionMethod } of (await yauzl.openPromise(path)).eachEntry())
    entries.push(`${fileName} ${compressionMethod}`);
  expect([entries, progress.at(-1)]).toEqual([
    ["mimetype 0", "a.txt 8", "d/é.png 0", "empty 0", "huge 8"],
    "5/5",
  ]);
  expect(fs.readFileSync(path).toString("latin1", 30, 58)).toBe("mimetypeapplication/epub+zip");
  await checkContainer(new ZipContainer(path), files);
});

test("the destination is never packed into itself", async () => {
  const folder = temporaryFolder({ a: "", "other/out.zip": "another file of that name" });
  for (const source of [
    new DirectoryContainer(folder),
    new OverlayContainer([new DirectoryContainer(folder)]),
  ])
    await packZip(source, join(folder, "out.zip"));
  const archive = new ZipContainer(join(folder, "out.zip"));
  expect(await archive.list()).toEqual(["a", "other/out.zip"]);
  await archive.close();
});

test.each([
  ["a source fails early", "IO", 1],
  ["a source fails in mid-stream", "IO", 3],
  ["it is aborted", "ABORTED", 0],
])("when %s, the old archive stays and nothing else does", async (_, code, chunks) => {
  const path = temporaryFile("out.zip", "old");
  const controller = new AbortController();
  async function* body() {
    if (chunks === 0) return controller.abort();
    for (let count = 0; count < chunks; count++) yield HUGE.subarray(0, 5_000_000);
    throw new Error("disk");
  }
  const before = openDescriptors();
  const source = {
    label: "failing",
    list: async () => ["a"],
    open: async () => ({ body: body() }),
  };
  expect((await failureOf(packZip(source, path, controller))).code).toBe(code);
  expect([
    fs.readFileSync(path, "utf8"),
    fs.readdirSync(join(path, "..")),
    openDescriptors(),
  ]).toEqual(["old", ["out.zip"], before]);
});

test("the default output is what it has always been", async () => {
  const path = newPath();
  await packZip(new DirectoryContainer("fixtures/assets"), path);
  expect(await readWithYauzl(path)).toEqual(await readWithYauzl("fixtures/assets.zip"));
  expectSameBytes(fs.readFileSync(path), fs.readFileSync("fixtures/assets.zip"));
});

test("a large stored entry has its size in its local header", async () => {
  const path = newPath();
  await packZip(new MemoryContainer({ "film.mp4": new Uint8Array(34_000_000) }), path);
  const bytes = fs.readFileSync(path);
  expect([bytes.readUInt16LE(6), bytes.readUInt32LE(18)]).toEqual([0, 34_000_000]);
});

test("keepMetadata keeps dates and modes, and what is left out is reported", async () => {
  const folder = temporaryFolder({ "12:30 run.sh": "#!/bin/sh" });
  const modified = new Date("2021-03-04T05:06:07Z");
  fs.chmodSync(join(folder, "12:30 run.sh"), 0o755);
  fs.utimesSync(join(folder, "12:30 run.sh"), modified, modified);
  fs.symlinkSync(temporaryFile("secret", ""), join(folder, "link"));
  const [path, warnings] = [newPath(), []];
  await packZip(new DirectoryContainer(folder), path, {
    keepMetadata: true,
    onWarning: (warning) => warnings.push(warning),
  });
  expect([(await readWithYauzl(path)).entries, warnings]).toMatchObject([
    [{ name: "12:30 run.sh", mode: 0o100755, modified: modified.getTime() }],
    [{ resourceName: "link", message: expect.stringContaining("followLinksOutside") }],
  ]);
});

test("a name that readers would take for a drive is refused", async () => {
  expect((await failureOf(packZip(new MemoryContainer({ "c:notes": "" }), newPath()))).code).toBe(
    "INVALID_NAME",
  );
});

test("a source that ends short of its size is not packed", async () => {
  const source = {
    label: "short",
    list: async () => ["a"],
    open: async () => ({ body: noise(3), size: 10 }),
  };
  expect((await failureOf(packZip(source, newPath()))).code).toBe("CORRUPT");
});
