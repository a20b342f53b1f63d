// The page stays small, and so quick, while everything stays within reach.
import assert from "node:assert/strict";
import { buildZip } from "../samples.js";
import { drive } from "./driver.js";

const MOST_ELEMENTS = 10_000;

export async function checkLargeArchive(page) {
  const { press, texts, drop, choose, focused, query, entry } = drive(page);
  const assertSmall = async () => assert.ok((await page.locator("*").count()) < MOST_ELEMENTS);
  const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const rows = numbered(
    80_000,
    (index) => `  <row id="${index}">The ferry leaves at nine, or soon after</row>\n`,
  );
  const comment = `<!--${" <not-a-tag/>\n".repeat(1000)}-->`;
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n<rows>\n${rows.join("")}  ${comment}\n</rows>\n`;
  const files = numbered(15_000, (index) => [
    `many/${String(index).padStart(5, "0")}.txt`,
    `${index}`,
  ]);
  await drop("large.zip", buildZip({ ...Object.fromEntries(files), "rows.xml": xml }));
  assert.deepEqual(await texts(".entry .label"), ["many", "rows.xml"]);

  await press("Enter", "End", "ArrowUp", "Enter");
  assert.deepEqual(await texts("#content"), ["14999"]);
  await page.locator("#scroller").evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  await entry("07500.txt").waitFor();
  await assertSmall();
  await press("ArrowUp");
  assert.equal(await focused(), "14998.txt");
  await page.getByLabel("Filter by name").fill("Y/1234");
  assert.deepEqual(
    await texts(".entry .label"),
    numbered(10, (last) => `many/1234${last}.txt`),
  );

  await page.getByLabel("Filter by name").fill("rows");
  await choose("rows.xml");
  assert.ok((await texts("#content"))[0] === xml, "all of the file is shown");
  const lastBlock = page.locator("#content .block").last();
  await lastBlock.scrollIntoViewIfNeeded();
  await lastBlock.locator(".comment").last().waitFor();
  assert.deepEqual(await lastBlock.locator(".tag").allTextContents(), ["rows"]);
  await assertSmall();
  await query("//row");
  assert.deepEqual(await texts("#status"), ["The first 500 of 80,000 results"]);
}
