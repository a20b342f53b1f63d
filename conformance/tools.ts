// Holdall beside real tools: `tools.js FILE.docx`. Needs unzip and nginx.
import {
  DirectoryContainer,
  DomDocument,
  DomLoader,
  HttpContainer,
  MemoryContainer,
  ResourceManager,
  TextLoader,
  ZipContainer,
  openContainer,
  packZip,
  type Container,
} from "holdall";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Nginx } from "./nginx.js";
import { Tally, requireArgument } from "./tally.js";

const docx = requireArgument("a Word document");
const folder = mkdtempSync(join(tmpdir(), "holdall-tools-"));
const nginx = await Nginx.serve(folder);
const tally = new Tally();

await tally.check(
  "one document from the archive, its unpacked folder and nginx",
  "docx",
  async () => {
    execFileSync("unzip", ["-q", docx, "-d", join(folder, "docx")]);
    const read = async (container: Container): Promise<string> => {
      await using manager = new ResourceManager(container, { loaders: [new DomLoader()] });
      return (await manager.getResource("word/document.xml", DomDocument)).toString();
    };
    const fromArchive = await read(new ZipContainer(docx));
    assert.match(fromArchive, /<w:body>/);
    assert.equal(await read(new DirectoryContainer(join(folder, "docx"))), fromArchive);
    assert.equal(await read(new HttpContainer(`${nginx.url}/docx`)), fromArchive);
  },
);

const archive = join(folder, "large.zip");
const files = Object.fromEntries(
  Array.from({ length: 15_000 }, (_, index) => [`images/é ${index}.png`, randomBytes(3300)]),
);
const NAME = "images/é 7000.png";

await tally.check("unzip -t accepts a packed archive", "large.zip", async () => {
  await packZip(
    new MemoryContainer({
      ...files,
      mimetype: "x",
      "long.txt": "text ".repeat(2_000_000),
      "long.png": randomBytes(9_000_000),
    }),
    archive,
  );
  assert.match(String(execFileSync("unzip", ["-tq", archive])), /^No errors/);
});

await tally.check("a remote archive on nginx", "one entry in three requests", async () => {
  await using manager = new ResourceManager(await openContainer(`${nginx.url}/large.zip`));
  const sizes = await nginx.record(async () =>
    assert.ok(files[NAME].equals(await manager.getBytes(NAME))),
  );
  const directorySize = readFileSync(archive).readUInt32LE(statSync(archive).size - 10);
  assert.equal(sizes.length, 3);
  assert.ok(sizes.reduce((sum, size) => sum + size) <= directorySize + 3300 + 128 * 1024);

  await tally.check("a remote archive on nginx", "a replacement", async () => {
    await packZip(new MemoryContainer({ "images/é 1.png": "new" }), archive);
    await assert.rejects(manager.getText("images/é 1.png"), { code: "CHANGED" });
    assert.equal(await manager.getText("images/é 1.png"), "new");
  });
});

await tally.check("revalidation of a file that nginx compresses", "note.txt", async () => {
  await using manager = new ResourceManager(new HttpContainer(nginx.url), {
    loaders: [new TextLoader({ cache: { revalidate: true } })],
  });
  writeFileSync(join(folder, "note.txt"), "old ".repeat(100));
  await manager.getText("note.txt");
  assert.deepEqual(await nginx.record(() => manager.getText("note.txt")), [0]);
  writeFileSync(join(folder, "note.txt"), "new");
  assert.equal(await manager.getText("note.txt"), "new");
});

await nginx.stop();
rmSync(folder, { recursive: true });
tally.report();
