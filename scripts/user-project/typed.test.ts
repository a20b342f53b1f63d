// Run from an install, by ts-jest.
import { ResourceManager, TreeLoader, XmlDocument, ZipContainer } from "holdall";
import { checkContainer } from "holdall/testing";

test("a docx is read", async () => {
  const manager = new ResourceManager(new ZipContainer("letter.docx"));
  manager.addResourceLoader(new TreeLoader());
  const { root } = await manager.getResource("word/document.xml", XmlDocument);
  expect([root.name, typeof checkContainer]).toEqual(["w:document", "function"]);
  await manager.close();
});
