/* global document, getComputedStyle */
import assert from "node:assert/strict";
import path from "node:path";
import { scratch } from "./harness.js";

export async function checkServiceWorker(page, site) {
  const chapter = page.frameLocator("iframe");
  await chapter.locator("img").waitFor();
  const [, frame] = page.frames();
  await frame.waitForLoadState("load");
  const shown = await frame.evaluate(() => ({
    title: document.title,
    colour: getComputedStyle(document.querySelector("h1")).color,
    imageWidth: document.querySelector("img").naturalWidth,
  }));
  // The chapter has a script that would change its title.
  assert.deepEqual(shown, { title: "High water", colour: "rgb(0, 128, 128)", imageWidth: 160 });
  assert.deepEqual(
    site.log.filter(({ name }) => name.includes("OEBPS")),
    [],
  );
  await page.screenshot({ path: path.join(scratch, "chapter.png") });
}
