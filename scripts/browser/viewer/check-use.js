import assert from "node:assert/strict";
import { SAMPLES, buildZip } from "../samples.js";
import { drive, fixture } from "./driver.js";

export async function checkViewer(page) {
  await checkByKeyboard(page);
  await checkXml(page);
  await checkChapter(page);
  await checkFailures(page);
}

async function checkByKeyboard(page) {
  const { press, texts, focused, saved } = drive(page);
  await press("Tab", "Tab", "Enter");
  assert.deepEqual(await texts("#status"), ["5 entries, 1.8 kB"]);
  const sizes = ["284 B", "284 B", "507 B", "311 B", "196 B", "965 B", "24 B"];
  assert.deepEqual(await texts(".entry .size"), sizes);
  await press("ArrowRight", "Enter");
  const width = (image) => image.decode().then(() => image.naturalWidth);
  assert.equal(await page.locator("img").evaluate(width), 240);

  await press("ArrowLeft", "ArrowLeft", "ArrowDown", "Enter");
  assert.deepEqual(await texts(".entry .label"), ["images", "levels", "letter.docx", "prices.csv"]);
  await press("ArrowRight", "ArrowRight");
  assert.equal(await focused(), "harbour.xml");
  assert.deepEqual(await texts('[aria-expanded="true"] .label'), ["levels"]);

  await press("End", "ArrowUp");
  assert.deepEqual(await saved(() => press("Tab", "Enter")), [
    "letter.docx",
    fixture("letter.docx"),
  ]);
  await press("Shift+Tab", "Enter");
  assert.deepEqual(await texts("#trail button"), ["sample.zip", "letter.docx"]);
  await press("PageDown", "ArrowUp", "Enter");
  assert.match((await texts("#content"))[0], /\n {2}<w:body>\n {4}<w:p>/);
  await press("Tab", "Tab", "Tab");
  await page.keyboard.type("//w:t");
  await press("Enter");
  assert.match((await texts("#results li"))[0], /Dear reader/);
  await press("Escape");
  assert.equal(await focused(), "document.xml");
  await press("Shift+Tab", "Shift+Tab", "Shift+Tab", "Enter");
  assert.deepEqual(await texts("#trail button"), ["sample.zip"]);
}

async function checkXml(page) {
  const { texts, drop, choose, query, saved } = drive(page);
  const xml = '<r xmlns:a="urn:a" xmlns:b="urn:b"><!-- <no> --><a:t n="1">&lt;x</a:t></r>';
  const legacy = Buffer.from("\ufeffŽ", "utf16le");
  const broken = "<a>\nFish & chips</a>";
  await drop("xml.zip", buildZip({ "a.xml": xml, "broken.xml": broken, "empty.xml": "", legacy }));
  await choose("a.xml");
  assert.deepEqual(await texts("#content .tag"), ["r", "a:t", "a:t", "r"]);
  assert.deepEqual(await texts("#content .attribute"), ["xmlns:a", "xmlns:b", "n"]);
  assert.deepEqual(await texts("#content .comment"), ["<!-- <no> -->"]);
  await query("//a:t");
  assert.deepEqual(await texts("#results li"), ['<a:t xmlns:a="urn:a" n="1">&lt;x</a:t>']);
  assert.deepEqual(await saved(() => page.click("#download")), ["a.xml", Buffer.from(xml)]);
  await query("//a:t[");
  assert.match(await page.getByRole("alert").innerText(), /XPST0003|XPath/);
  await choose("broken.xml");
  assert.match(await page.getByRole("alert").innerText(), /line 2.*Fish & chips/s);
  assert.deepEqual(await texts("#content"), [broken]);
  await choose("empty.xml");
  assert.deepEqual(await texts("#failure, #content"), ["", "This file is empty."]);
  await choose("legacy");
  assert.deepEqual(await texts("#content"), ["Ž"]);
}

/** It has its stylesheet and its image. */
async function checkChapter(page) {
  const { texts, drop, choose } = drive(page);
  await drop("book.epub", fixture("book.epub"));
  await choose("High water.xhtml");
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await frame.waitForSelector("h1");
  await frame.waitForLoadState();
  const colourOf = (node) => globalThis.getComputedStyle(node).color;
  assert.equal(await frame.locator("h1").evaluate(colourOf), "rgb(0, 128, 128)");
  assert.ok(await frame.locator("img").evaluate((image) => image.naturalWidth > 0));
  await page.getByRole("button", { name: "Source" }).click();
  assert.match((await texts("#content"))[0], /<h1>High water<\/h1>/);
}

async function checkFailures(page) {
  const { press, texts, choose, entry } = drive(page);
  const buffer = SAMPLES["short-aes128.zip"];
  await page.locator("#file").setInputFiles({ name: "locked.zip", mimeType: "", buffer });
  await entry("lines.txt").waitFor();
  await page.getByLabel("Download lines.txt").click();
  assert.match(await page.getByRole("alert").innerText(), /password/);
  await choose("lines.txt");
  assert.match(await page.getByRole("alert").innerText(), /password/);
  await page.getByLabel("Password").fill("open sesame");
  await press("Enter");
  await choose("lines.txt");
  assert.match((await texts("#content"))[0], /^line 0 of the block/);

  await page.getByLabel("URL").fill("gone.zip");
  await press("Enter");
  assert.match(await page.getByRole("alert").innerText(), /gone\.zip.*404/);
}
