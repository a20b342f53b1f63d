import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder that holds `files`, and is removed after the tests. */
export function temporaryFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "holdall-test-")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function temporaryFile(name, content) {
  return path.join(temporaryFolder({ [name]: content }), name);
}

/** Counts regular files only, since sockets of earlier tests close in their own time. */
export function openDescriptors() {
  return fs
    .readdirSync("/dev/fd")
    .filter((descriptor) =>
      fs.statSync(`/dev/fd/${descriptor}`, { throwIfNoEntry: false })?.isFile(),
    ).length;
}

export const utf8 = (text) => new TextEncoder().encode(text);
export const latin1 = (text) => new Uint8Array(Buffer.from(text, "latin1"));

/** Bytes that do not compress, and are the same on every run. */
export function noise(length, seed = 1) {
  return new Uint8Array(length).map(
    () => (seed = (Math.imul(seed, 1103515245) + 12345) | 0) >>> 24,
  );
}

/** Much faster than `toEqual` on large arrays. */
export function expectSameBytes(actual, expected) {
  expect([actual.length, Buffer.compare(actual, expected)]).toEqual([expected.length, 0]);
}
