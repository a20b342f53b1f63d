/* global DataTransfer, DragEvent, document */
import assert from "node:assert/strict";
import path from "node:path";
import { scratch } from "./harness.js";
import { SAMPLES, buildZip } from "./samples.js";

const MARKUP = "<img src=x onerror=alert(1)>";

export async function checkViewer(page) {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await page.locator("progress").waitFor({ state: "hidden" });
  };
  const texts = (selector) => page.locator(selector).allTextContents();
  const choose = async (name) => {
    await page.getByRole("button", { name, exact: true }).focus();
    await press("Enter");
  };

  // By keyboard alone: open the sample, look at an image, step into the letter and query it.
  await press("Tab", "Tab", "Enter");
  assert.deepEqual(await texts("#status"), ["5 entries"]);
  await press("Enter");
  assert.equal(
    await page.locator("img").evaluate((image) => image.decode().then(() => image.width)),
    240,
  );
  await press("ArrowDown", "Enter");
  assert.deepEqual(await texts("#trail button"), ["sample.zip", "letter.docx"]);
  await press("End", "Enter");
  assert.match((await texts("#content"))[0], /\n {2}<w:body>\n {4}<w:p>/);
  await press("Tab");
  await page.keyboard.type("//w:t");
  await press("Enter");
  assert.match((await texts("#results li"))[0], /Dear reader/);
  await page.screenshot({ path: path.join(scratch, "viewer.png") });
  await page.keyboard.type("[");
  await press("Enter");
  assert.match(await page.getByRole("alert").innerText(), /XPST0003|XPath/);
  await choose("sample.zip");
  assert.deepEqual(await texts("#trail button"), ["sample.zip"]);

  const hostile = buildZip({ [MARKUP]: MARKUP, "broken.xml": "<a>\nFish & chips</a>" });
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "<b>dropped.zip"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [...hostile],
  );
  await choose(MARKUP);
  assert.deepEqual(await texts("#name, #content"), [MARKUP, MARKUP]);
  assert.equal(await page.locator("img, b").count(), 0);
  await choose("broken.xml");
  assert.match(await page.getByRole("alert").innerText(), /line 2.*Fish & chips/s);

  const buffer = SAMPLES["short-aes128.zip"];
  await page.locator("#file").setInputFiles({ name: "locked.zip", mimeType: "", buffer });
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
