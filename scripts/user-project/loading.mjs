// Run from an install: `import` and `require` agree, and a dependency waits for its first use.
import * as imported from "holdall";
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const loaded = () => Object.keys(require.cache).map((file) => file.split("/node_modules/").at(-1));
/** A dependency is installed beside Holdall, or has a file of its own in the build. */
const isLoaded = (name) => loaded().some((file) => file.includes(name));
assert.deepEqual({ ...require("holdall") }, { ...imported });

const { DomLoader, ResourceManager, TreeLoader, XmlDocument, ZipContainer } = imported;
const manager = new ResourceManager(new ZipContainer("letter.docx"), {
  loaders: [new TreeLoader(), new DomLoader()],
});
const tree = await manager.getResource("word/document.xml", XmlDocument);
assert.deepEqual(loaded(), [
  "holdall/dist/index.cjs",
  "holdall/dist/node/index.cjs",
  "holdall/dist/node/rolldown-runtime.cjs",
]);

const FIRST_USES = {
  "lru-cache": () => manager.getText("_rels/.rels"),
  picomatch: () => manager.listResources("**/*.xml"),
  "@xmldom/xmldom": () => imported.parseDom("<a/>"),
  fontoxpath: () => imported.select(tree, "1"),
  "fast-xml-parser": () => imported.parseXmlObject("<a/>", { preserveOrder: true }),
  exodus: () => imported.parseXml(Uint8Array.of(60, 97, 47, 62), { encoding: "big5" }),
};
for (const [name, use] of Object.entries(FIRST_USES)) {
  assert.equal(isLoaded(name), false, name);
  await use();
  assert.equal(isLoaded(name), true, name);
}
await manager.close();
