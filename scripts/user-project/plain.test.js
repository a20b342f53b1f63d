// Run from an install, by a Jest without any configuration.
const holdall = require("holdall");
const { checkContainer } = require("holdall/testing");

const { MemoryContainer, ResourceManager, TreeLoader, XmlDocument } = holdall;

test("a docx is read by each loader", async () => {
  const loaders = [new TreeLoader(), new holdall.DomLoader(), new holdall.ObjectLoader()];
  const manager = new ResourceManager(new holdall.ZipContainer("letter.docx"), { loaders });
  const [name] = await manager.listResources("word/doc*.xml");
  const tree = await manager.getResource(name, XmlDocument);
  expect(holdall.select(tree, "count(//w:p)")).toEqual([2]);
  expect(await manager.getResource(name, holdall.DomDocument)).toBeInstanceOf(holdall.DomDocument);
  expect(await manager.getResource(name, holdall.XmlObject)).toHaveProperty("w:document");
  await manager.close();
});

test("the dependencies that are ES modules load", async () => {
  const container = new MemoryContainer({
    "a.xml": Buffer.from(
      '<?xml version="1.0" encoding="Shift_JIS"?><!DOCTYPE a PUBLIC "XHTML" ""><a>\x95\x5c&eacute;</a>',
      "latin1",
    ),
    "a.dtd": "<!ELEMENT a (#PCDATA)>",
  });
  const manager = new ResourceManager(container, {
    loaders: [new TreeLoader({ validate: holdall.validateWith("a.dtd") })],
  });
  expect((await manager.getResource("a.xml", XmlDocument)).root.text).toBe("表é");
  for (const bytes of [Uint8Array.of(1, 2), Buffer.of(1, 2)])
    expect([...new holdall.XmlBag().setItem("a", bytes).getItem("a")]).toEqual([1, 2]);
  await manager.close();
});

test.each([
  ["shift_jis", "<a>\x95\x5c</a>", "表"],
  ["windows-1252", "<a>\x80</a>", "€"],
  ["utf-16le", "<\0a\0>\0\x68\x88<\0/\0a\0>\0", "表"],
])("%s is decoded from Node's bytes and from the test's own", (encoding, binary, text) => {
  const bytes = Buffer.from(binary, "latin1");
  for (const given of [bytes, Uint8Array.from(bytes)])
    expect(holdall.parseXml(given, { encoding }).root.text).toBe(text);
});

test("a ZIP stream is made and read", async () => {
  const zip = await holdall.openContainer(holdall.zipStream(new MemoryContainer({ a: "alpha" })));
  expect(await zip.list()).toEqual(["a"]);
  await zip.close();
});

test("a folder is read and watched", async () => {
  const manager = new ResourceManager(new holdall.DirectoryContainer("node_modules/holdall/docs"));
  await manager.watch();
  expect(await manager.getText("xml.md")).toMatch(/^# XML/);
  await manager.close();
  expect(checkContainer).toBeInstanceOf(Function);
});
