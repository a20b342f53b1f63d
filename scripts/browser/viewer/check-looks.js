/* global document, getComputedStyle */
import assert from "node:assert/strict";
import path from "node:path";
import { scratch } from "../harness.js";
import { drive, fixture } from "./driver.js";

const SCREENS = { desktop: { width: 1100, height: 640 }, phone: { width: 360, height: 700 } };

/** docs/viewer.png is the picture of the desktop in the light scheme. */
export async function checkLooks(page) {
  const { press, drop, choose, query, focused } = drive(page);
  for (const [screen, size] of Object.entries(SCREENS)) {
    for (const colorScheme of ["light", "dark"]) {
      await page.setViewportSize(size);
      await page.emulateMedia({ colorScheme });
      await page.reload();
      await drop("book.epub", fixture("book.epub"));
      await choose("book.opf");
      await query("//dc:title | //itemref");
      await page.getByLabel("XPath").blur();
      await page.screenshot({ path: path.join(scratch, `viewer-${screen}-${colorScheme}.png`) });

      const { width, paper } = await page.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        paper: getComputedStyle(document.body).backgroundColor,
      }));
      assert.equal(width, size.width);
      assert.equal(Number(/\d+/.exec(paper)) < 128, colorScheme === "dark");
      assert.equal(await page.locator("nav").isVisible(), screen === "desktop");
      await page.locator(screen === "phone" ? "#back" : "#content").focus();
      await press(screen === "phone" ? "Enter" : "Escape");
      assert.equal(await focused(), "book.opf");
    }
  }
}
