import {
  DirectoryContainer,
  MemoryContainer,
  OverlayContainer,
  S3Container,
  ZipContainer,
} from "holdall";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FakeBucket } from "#support/fake-bucket";
import { temporaryFolder } from "#support/files";
import { readWithYauzl } from "#support/other-reader";
import { buildZip } from "#support/zip-builder";

const writable = true;
/** A folder's entry, whose name no file may take. */
const WITH_FOLDER = [{ name: "folder/" }];

/** Files in memory whose reads and writes wait for `gate`. */
function gatedMemory(files, gate) {
  const memory = new MemoryContainer(files);
  for (const method of ["openRandomAccess", "write"]) {
    const original = memory[method].bind(memory);
    memory[method] = async (...args) => {
      await gate();
      const result = await original(...args);
      await gate();
      return result;
    };
  }
  return memory;
}

function gatedBucket(files, gate) {
  const bucket = new FakeBucket(files);
  const fetch = async (url, init) => {
    await gate();
    init.signal.throwIfAborted();
    const response = await bucket.fetch(url, init);
    await gate();
    return response;
  };
  return () => new S3Container("s3://bucket", { endpoint: "http://127.0.0.1:1", fetch });
}

const plain = (container) => [{ container }];
const archive = (zip) => [{ container: zip, zip }];

async function expectUnpackable(bytes) {
  const names = (await readWithYauzl(bytes)).entries.map(({ name }) => name);
  expect(names.filter((name) => names.includes(`${name}/`))).toEqual([]);
}

/**
 * Each makes a store, and gives `open`. That gives the containers to work on, each of which lies
 * inside the one before it, with the archive that takes its batches.
 */
export const STORES = {
  memory(gate) {
    const memory = gatedMemory({}, gate);
    return { open: () => plain(memory) };
  },
  "a folder"() {
    const path = temporaryFolder();
    return { open: () => plain(new DirectoryContainer(path)) };
  },
  "a bucket"(gate) {
    const connect = gatedBucket({}, gate);
    return { open: () => plain(connect()) };
  },
  "a ZIP file"() {
    const path = join(temporaryFolder({ "a.zip": buildZip(WITH_FOLDER) }), "a.zip");
    return {
      open: () => archive(new ZipContainer(path, { writable })),
      audit: () => expectUnpackable(readFileSync(path)),
    };
  },
  "an encrypted ZIP"(gate) {
    const memory = gatedMemory({ "a.zip": buildZip(WITH_FOLDER) }, gate);
    return {
      open: () => archive(ZipContainer.inside(memory, "a.zip", { writable, password: "secret" })),
      async audit() {
        const { entries } = await readWithYauzl((await memory.open("a.zip")).body);
        expect(entries.filter(({ flags }) => !(flags & 1)).map(({ name }) => name)).toEqual([
          "folder/",
        ]);
      },
    };
  },
  "a ZIP inside a ZIP"(gate) {
    const memory = gatedMemory({ "a.zip": buildZip({ "inner.zip": buildZip({}) }) }, gate);
    return {
      mayConflict: true,
      open() {
        const outer = ZipContainer.inside(memory, "a.zip", { writable });
        const inner = ZipContainer.inside(outer, "inner.zip", { writable, leaveOpen: true });
        return [...archive(outer), ...archive(inner)];
      },
    };
  },
  "a ZIP in a bucket"(gate) {
    const connect = gatedBucket({}, gate);
    return {
      mayConflict: true,
      open: () => archive(ZipContainer.inside(connect(), "a.zip", { writable })),
    };
  },
  "an overlay"(gate) {
    const memory = gatedMemory({}, gate);
    return {
      open() {
        const zip = ZipContainer.inside(memory, "a.zip", { writable });
        const defaults = new ZipContainer(buildZip({ other: "" }));
        return [{ container: new OverlayContainer([defaults, zip]), zip }];
      },
    };
  },
};
