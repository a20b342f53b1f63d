// LibreOffice makes documents, Holdall changes a word in each, and LibreOffice must show the new one.
import { ResourceManager, TreeLoader, XmlDocument, openContainer } from "holdall";
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./other-readers.js";
import { Tally } from "./tally.js";

const DOCUMENTS = [
  { format: "docx", plain: "txt", part: "word/document.xml" },
  { format: "xlsx", plain: "csv", part: "xl/sharedStrings.xml" },
  { format: "odt", plain: "txt", part: "content.xml" },
];

const folder = mkdtempSync(join(tmpdir(), "holdall-office-"));
const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
const tally = new Tally();

function convert(file: string, format: string): string {
  run("soffice", profile, "--headless", "--convert-to", format, "--outdir", folder, file);
  return file.replace(/\w+$/, format);
}

for (const { format, plain, part } of DOCUMENTS) {
  await tally.check("edited, and shown by LibreOffice", format, async () => {
    const source = join(folder, `${format}.${plain}`);
    writeFileSync(source, "nine");
    const path = convert(source, format);
    const container = await openContainer(path, { writable: true });
    await using manager = new ResourceManager(container, { loaders: [new TreeLoader()] });
    const document = await manager.getResource(part, XmlDocument);
    const word = [...document.root.descendantElements()].findLast(({ text }) => text === "nine");
    word!.setText("ten & a half");
    await manager.saveResource(part, XmlDocument, document);
    assert.equal(readFileSync(convert(path, plain), "utf8").trim(), "ten & a half");
  });
}

rmSync(folder, { recursive: true });
tally.report();
