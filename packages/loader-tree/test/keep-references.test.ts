import { MemoryContainer, ResourceManager } from "@holdall/core";
import { TreeLoader, XmlDocument, XmlElement } from "@holdall/loader-tree";

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const PARTS = {
  "one.xml": "<one/>",
  "two.xml": '<!-- c --><two xmlns="urn:b"/>',
  "sub/one.xml": "<deeper/>",
  "out/one.xml": "<stranger/>",
  "back.xml": `<back ${XI}><xi:include href="book.xml" xpointer="t"/></back>`,
  "note.txt": "note",
};
const ONE = "<xi:include href='one.xml'/>";
const TWO = "<xi:include href='two.xml'/>";
const NOTE = "<xi:include href='note.txt' parse='text'/>";
const book = (content, subset) =>
  `${subset ? `<!DOCTYPE book [${subset}]>` : ""}<book ${XI}>${content}</book>`;

/** All but the namespace declarations. */
function contentOf(node) {
  if (!node.content) return node.kind === "text" ? node.text : String(node);
  const attributes = node.attributes?.map(({ name, value }) => ` ${name}=${value}`) ?? [];
  return `({${node.namespaceUri}}${node.name}${attributes}:${node.content.map(contentOf).join("")})`;
}

/** What is stored after an edit, which has to read back as the tree. */
async function saved(source, edit, name = "book.xml") {
  const manager = new ResourceManager(new MemoryContainer({ ...PARTS, "book.xml": source }), {
    loaders: [new TreeLoader({ keepFormat: true, external: true, xinclude: true })],
  });
  const document = await manager.getResource("book.xml", XmlDocument);
  edit(document.root);
  const copy = document.clone();
  await manager.saveResource(name, XmlDocument, document);
  const text = await manager.getText(name);
  expect(contentOf(await manager.getResource(name, XmlDocument))).toBe(contentOf(document));
  await manager.saveResource(name, XmlDocument, copy);
  expect(await manager.getText(name)).toBe(text);
  return text;
}

const toStart = (pick) => (root) => root.insertContent(0, pick(root).detach());
const intoToc = (pick) => (root) => root.getChild("toc").addContent(pick(root).detach());

describe("a reference stays one", () => {
  const SUBSET = '<!ENTITY e SYSTEM "one.xml"><!ENTITY m "x<b/>y"><!ENTITY t "tide">';
  test.each([
    [`${ONE}${TWO}<toc/>`, toStart((root) => root.lastChild), `<toc/>${ONE}${TWO}`],
    [`${NOTE} ${NOTE}<toc/>`, toStart((root) => root.lastChild), `<toc/>${NOTE} ${NOTE}`],
    ["&e;&m;&t;<toc/>", toStart((root) => root.lastChild), "<toc/>&e;&m;&t;"],
    [`${TWO}<toc/>${ONE}`, toStart((root) => root.lastChild), `${ONE}${TWO}<toc/>`],
    [`<toc/>${ONE}`, intoToc((root) => root.lastChild), `<toc>${ONE}</toc>`],
    [`<toc/>${NOTE}`, intoToc((root) => root.lastChild), `<toc>${NOTE}</toc>`],
    ["<toc/>&e;", intoToc((root) => root.lastChild), "<toc>&e;</toc>"],
    ["<toc/>a &t;", intoToc((root) => root.lastChild), "<toc>a &t;</toc>"],
  ])("when it or a neighbour moves: %s", async (before, edit, after) => {
    expect(await saved(book(before, SUBSET), edit)).toBe(book(after, SUBSET));
  });

  test("where its new place lacks a namespace, or repeats one of its own", async () => {
    const source = `<b xmlns="urn:b"><s ${XI}>${TWO}</s></b>`;
    const edit = (root) => root.addContent(root.firstChild.content.map((node) => node.detach()));
    expect(await saved(source, edit)).toBe(
      `<b xmlns="urn:b"><s ${XI}></s><xi:include ${XI} href='two.xml'/></b>`,
    );
  });

  test("but text that only reads like an entity's does not become one", async () => {
    const edit = (root) => root.setContent(new XmlElement("n").setText("tide"));
    expect(await saved(book("<o>&t;</o>", SUBSET), edit)).toBe(book("<n>tide</n>", SUBSET));
  });
});
