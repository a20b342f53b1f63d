import { MemoryContainer, ResourceManager } from "@holdall/core";
import { TreeLoader, XmlDocType, XmlDocument, XmlElement } from "@holdall/loader-tree";
import fc from "fast-check";
import { runs } from "#support/effort";

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const PARTS = {
  "one.xml": "<one/>",
  "two.xml": '<!-- c --><two xmlns="urn:b"/>',
  "sub/one.xml": "<deeper/>",
  "out/one.xml": "<stranger/>",
  "back.xml": `<back ${XI}><xi:include href="book.xml" xpointer="t"/></back>`,
  "note.txt": "note",
  "book.dtd": "",
  "own.dtd": '<!ATTLIST book a CDATA "ours"><!ENTITY t "ours">',
  "out/own.dtd": '<!ATTLIST book a CDATA "theirs"><!ENTITY t "theirs">',
  "out/typed.xml": '<!DOCTYPE typed SYSTEM "own.dtd"><typed/>',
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

  test("under a new DOCTYPE, whose file has not been read", async () => {
    const edit = (root) =>
      root.document.setDocType(new XmlDocType("book", { systemId: "book.dtd" }));
    expect(await saved(book(ONE), edit)).toBe(`<!DOCTYPE book SYSTEM "book.dtd">\n${book(ONE)}`);
  });

  test("but text that only reads like an entity's does not become one", async () => {
    const edit = (root) => root.setContent(new XmlElement("n").setText("tide"));
    expect(await saved(book("<o>&t;</o>", SUBSET), edit)).toBe(book("<n>tide</n>", SUBSET));
  });
});

describe("a reference that would now mean something else is written out", () => {
  const SAME = "<xi:include xpointer='t'/>";
  const TARGET = '<s id="t">old</s>';
  const BACK = "<xi:include href='back.xml'/>";
  const BASED = `<s xml:base="sub/">${ONE}</s>${TWO}`;
  const removeFirst = (root) => root.firstChild.detach();
  test.each([
    [BASED, (root) => root.firstChild.removeAttribute("xml:base"), `<s><deeper/></s>${TWO}`],
    [
      BASED,
      (root) => root.firstChild.setAttribute("xml:base", "none/"),
      `<s xml:base="none/"><deeper/></s>${TWO}`,
    ],
    [
      BASED,
      (root) => root.addContent(root.firstChild.firstChild.detach()),
      `<s xml:base="sub/"></s>${TWO}<deeper/>`,
    ],
    [`${TARGET}${SAME}${ONE}`, removeFirst, `${TARGET.replace("<s", `<s ${XI}`)}${ONE}`],
    [
      `${TARGET}${SAME}`,
      (root) => root.firstChild.setText("new"),
      `<s id="t">new</s>${TARGET.replace("<s", `<s ${XI}`)}`,
    ],
    [
      `${TARGET}${BACK}${ONE}`,
      removeFirst,
      `<back ${XI}>${TARGET.replace("<s", `<s ${XI}`)}</back>${ONE}`,
    ],
    [`${TARGET}${SAME}${BACK}`, (root) => root.addContent("!"), `${TARGET}${SAME}${BACK}!`],
  ])("after an edit, and no other is: %#", async (before, edit, after) => {
    expect(await saved(book(before), edit)).toBe(book(after));
  });

  const ABSOLUTE = "<xi:include href='/note.txt' parse='text'/>";
  const SUBSET = '<!ENTITY e SYSTEM "one.xml">';
  test.each([
    ["copy.xml", `${ONE}${NOTE}&e;`, `${ONE}${NOTE}&e;`],
    ["out/book.xml", `${ONE}${NOTE}${ABSOLUTE}`, `<one/>note${ABSOLUTE}`],
    ["out/book.xml", "&e;", "<one/>"],
    [
      "out/book.xml",
      "&e;<xi:include href='/out/one.xml'/>",
      '<one/><stranger xml:base="out/one.xml"/>',
    ],
    ["one.xml", "&e;", "<one/>"],
    ["one.xml", ONE, "<one/>"],
  ])("under the name %s: %s", async (name, before, after) => {
    expect(await saved(book(before, SUBSET), () => {}, name)).toBe(book(after, SUBSET));
  });

  test("in a folder whose DTD of that name has other defaults and entities", async () => {
    const source = book(`<p b="&t;"/><xi:include href="out/typed.xml"/>`);
    const text = await saved(`<!DOCTYPE book SYSTEM "own.dtd">${source}`, () => {}, "out/b.xml");
    expect(text).toContain('a="ours"><p b="ours"/>');
  });

  test("whatever is moved, removed or rebased", async () => {
    const source = book(
      `\n${TARGET}\n&e;&m;${NOTE}<p>&t;${SAME}</p>${BASED}<xi:include href="none"><xi:fallback>f<f/></xi:fallback></xi:include>${BACK}&i;\n`,
      `${SUBSET}<!ENTITY m "x<b/>y"><!ENTITY t "tide"><!ENTITY i "${NOTE}">`,
    );
    const EDITS = [
      (_, node) => node.detach(),
      (parent, node, n) =>
        ![node, ...(node.descendants?.() ?? [])].includes(parent) &&
        (node.detach(), parent.insertContent(n % (parent.content.length + 1), node)),
      (parent, _, n) => parent.setAttribute("xml:base", ["sub/", "out/", "x.xml"][n % 3]),
      (parent) => parent.removeAttribute("xml:base"),
      (parent, _, n) => parent.insertContent(n % (parent.content.length + 1), "note"),
      (parent) => parent.setAttribute("id", "t"),
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), fc.nat()));
    const names = fc.constantFrom("book.xml", "book.xml", "copy.xml", "out/b.xml", "two.xml");
    const apply = (root, [edit, a, b, n]) => {
      const [parents, nodes] = [[root, ...root.descendantElements()], [...root.descendants()]];
      if (nodes.length > 0) edit(parents[a % parents.length], nodes[b % nodes.length], n);
    };
    await fc.assert(
      fc.asyncProperty(steps, names, async (all, name) => {
        await saved(source, (root) => all.forEach((step) => apply(root, step)), name);
      }),
      runs(100),
    );
  });
});
