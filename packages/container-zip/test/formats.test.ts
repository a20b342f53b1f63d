import { ResourceManager, TextResource, ZipContainer } from "holdall";
import fs from "node:fs";

const PACKED = {
  mimetype: "application/epub+zip",
  "d/grüße.txt": "Grüße\n".repeat(20),
};
const ADDED = { "logo.png": "another", "d/new.txt": "new\n".repeat(20) };

test.each([
  ["packed-v1", { ...PACKED, empty: "", "logo.png": "not really a picture" }],
  ["edited-v1", { ...PACKED, ...ADDED }],
  ["encrypted-aes-v1", ADDED],
  ["encrypted-zipcrypto-v1", ADDED],
])("%s.zip, which a release has stored, opens whole and can be changed", async (file, texts) => {
  const password = file.startsWith("encrypted") ? "open sesame" : undefined;
  const bytes = fs.readFileSync(`fixtures/formats/${file}.zip`);
  const manager = new ResourceManager(new ZipContainer(bytes, { password, writable: true }));
  const readAll = async () => Object.fromEntries(await manager.getResources("**", TextResource));
  expect(await readAll()).toEqual(texts);
  await manager.saveResource("more", TextResource, "text");
  expect(await readAll()).toEqual({ ...texts, more: "text" });
});
