/* global DataTransfer, DragEvent, document */
import fs from "node:fs";
import path from "node:path";
import { root } from "../harness.js";

export const fixture = (name) => fs.readFileSync(path.join(root, "fixtures", name));

/** What a user does in the viewer. Each action waits for the work that it starts. */
export function drive(page) {
  const settle = () => page.locator("progress").waitFor({ state: "hidden" });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await settle();
  };
  const entry = (name) =>
    page.locator(".entry").filter({ has: page.getByText(name, { exact: true }) });
  return {
    press,
    entry,
    texts: (selector) => page.locator(selector).allTextContents(),
    focused: () => page.locator(":focus .label").textContent(),
    async choose(name) {
      await entry(name).click();
      await settle();
    },
    async query(xpath) {
      await page.getByLabel("XPath").fill(xpath);
      await press("Enter");
    },
    async drop(name, bytes) {
      await page.evaluate(
        ([name, base64]) => {
          const dataTransfer = new DataTransfer();
          const content = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          dataTransfer.items.add(new File([content], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        },
        [name, Buffer.from(bytes).toString("base64")],
      );
      await settle();
    },
    /** The name and content of the file that `action` saves. */
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      return [download.suggestedFilename(), fs.readFileSync(await download.path())];
    },
  };
}
