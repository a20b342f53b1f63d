// Has other programs read what Holdall writes: `written.js FOLDER`, with archives from other tools in it.
import { MemoryContainer, ResourceManager, ZipContainer, openContainer, packZip } from "holdall";
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { READERS, readWithJava, run } from "./other-readers.js";
import { Tally, requireArgument } from "./tally.js";

const samples = requireArgument("a folder of archives");
const folder = mkdtempSync(join(tmpdir(), "holdall-written-"));
const tally = new Tally();
const TEXT = "new text, ".repeat(50);
const FILES = { "é.txt": TEXT, "a.png": TEXT, empty: "", "12:30 notes.txt": TEXT };

function copyOf(path: string): string {
  const copy = join(folder, basename(path));
  writeFileSync(copy, readFileSync(path));
  return copy;
}

/** Replaces the first entry, removes the second and adds some. */
async function edit(location: string, password?: string): Promise<void> {
  const container = await openContainer(location, { writable: true, password });
  await using manager = new ResourceManager(container);
  const [first, second] = await container.list!();
  const files = Object.entries({ ...(first && { [first]: TEXT }), ...FILES });
  await Promise.all([
    ...files.map(([name, text]) => container.write!(name, Buffer.from(text))),
    second && manager.removeResource(second),
  ]);
  for (const [name, text] of files) assert.equal(await manager.getText(name), text);
}

const accepts = (read: () => unknown): Promise<boolean> =>
  (async () => read())().then(
    () => true,
    () => false,
  );

// Many of these archives are odd on purpose, so a reader must take the copy only if it takes the original.
for (const file of readdirSync(samples).filter((name) =>
  /\.(?:zip|docx|xlsx|ods|epub)$/.test(name),
)) {
  const [original, copy] = [join(samples, file), copyOf(join(samples, file))];
  let isRefused = false;
  await tally.check("edited, or refused for want of its password", file, () =>
    edit(copy).catch((error: { code: string }) => {
      assert.equal(error.code, "ACCESS_DENIED");
      assert.ok((isRefused = readFileSync(copy).equals(readFileSync(original))));
    }),
  );
  for (const [reader, read] of Object.entries(READERS))
    if (!isRefused && (await accepts(() => read(original))))
      await tally.check(`edited, and still read by ${reader}`, file, () => read(copy));
}

const own = ["new.zip", "outer.zip", "packed.zip"].map((name) => join(folder, name));
await edit(own[0]);
await edit(`${own[1]}!/lib/inner.jar`);
await packZip(
  new MemoryContainer({ ...FILES, "long.txt": TEXT.repeat(9000), "film.mp4": new Uint8Array(4e7) }),
  own[2],
  { keepMetadata: true },
);
for (const path of own)
  for (const [reader, read] of Object.entries(READERS))
    await tally.check("new, and read by each of them", `${path} by ${reader}`, () => read(path));
await tally.check("read by Java's ZipFile and ZipInputStream", "Java", () => {
  const documents = readdirSync(folder).filter((name) => /\.(?:docx|xlsx|ods|epub)$/.test(name));
  readWithJava(...own, ...documents.map((name) => join(folder, name)));
});

const PASSWORD = "open sesame";
const fixtures = join(import.meta.dirname, "../../fixtures/archives");
for (const file of ["short-zipcrypto.zip", "short-aes128.zip", "short-aes192.zip", "aes256.zip"]) {
  await tally.check("encrypted, and read with the password alone", file, async () => {
    const path = copyOf(join(fixtures, file));
    await edit(path, PASSWORD);
    assert.equal(run("7z", "x", "-so", `-p${PASSWORD}`, path, "a.png", "lines.txt"), TEXT + TEXT);
    assert.throws(() => run("7z", "x", "-so", "-pwrong", path, "a.png"));
    READERS["7-Zip"](path, PASSWORD);
    // These two know no AES.
    if (file.includes("zipcrypto"))
      for (const reader of ["unzip -t", "Python's zipfile"] as const)
        READERS[reader](path, PASSWORD);
  });
}

// This takes minutes and 9 GB of disk, so it runs only when asked.
if (process.argv.includes("--large")) {
  const path = join(folder, "large.zip");
  async function* zeros(): AsyncGenerator<Uint8Array> {
    for (let count = 0; count < 4400; count++) yield new Uint8Array(1e6);
  }
  const list = async (): Promise<string[]> => ["a.txt", "film.mp4", "log.txt", "z.txt"];
  const open = async (name: string) => ({ body: name.length > 5 ? zeros() : Buffer.from(TEXT) });
  await packZip({ label: "zeros", list, open }, path);
  const zip = new ZipContainer(path, { writable: true });
  await Promise.all(["a.txt", "new.txt"].map((name) => zip.write(name, Buffer.from(name))));
  await zip.close();
  for (const [reader, read] of Object.entries({ ...READERS, Java: readWithJava }))
    await tally.check("entries and offsets beyond 4 GiB", reader, () => read(path));
}

rmSync(folder, { recursive: true });
tally.report();
