import {
  XmlAttribute,
  XmlCData,
  XmlComment,
  XmlDocType,
  XmlDocument,
  XmlElement,
  XmlEntityRef,
  XmlNamespace,
  XmlProcessingInstruction,
  XmlText,
  parseXml,
  select,
  toXml,
} from "@holdall/loader-tree";
import { inspect } from "node:util";

const rootOf = (xml) => parseXml(xml).root;

describe("reading", () => {
  test("a name selects as written, and with a namespace exactly", () => {
    const feed = rootOf(
      '<feed xmlns="atom" xmlns:m="media"><m:title m:n="1">M</m:title><title n="2">A</title></feed>',
    );
    expect(["title", "m:title", "none"].map((name) => feed.getChildText(name))).toEqual([
      "A",
      "M",
      undefined,
    ]);
    expect(
      ["media", new XmlNamespace("other", "atom"), ""].map((namespace) =>
        feed.getChildText("title", namespace),
      ),
    ).toEqual(["M", "A", undefined]);
    const [title] = feed.getChildren();
    expect([
      title.getAttributeValue("m:n"),
      title.getAttributeValue("n", "media"),
      title.getAttributeValue("n"),
    ]).toEqual(["1", "1", undefined]);
    expect(title.namespacesInScope.map(({ prefix, uri }) => `${prefix}=${uri}`)).toEqual([
      "m=media",
      "=atom",
    ]);
  });

  test("text is the element's own or deep, and raw, trimmed or normalised", () => {
    const p = rootOf('<!DOCTYPE p SYSTEM "x"><p> a\n <b>b</b><!--c--><![CDATA[ d]]>&e;\xa0 </p>');
    expect([p.text, p.trimmedText, p.normalizedText]).toEqual([
      " a\n  d&e;\xa0 ",
      "a\n  d&e;\xa0",
      "a d&e;\xa0",
    ]);
    expect([p.deepText, p.trimmedDeepText, p.normalizedDeepText]).toEqual([
      " a\n b d&e;\xa0 ",
      "a\n b d&e;\xa0",
      "a b d&e;\xa0",
    ]);
  });

  test("descendants come in document order, and may be detached on the way", () => {
    const document = parseXml("<a>1<x><c/></x>2<b><x/>3</b></a>");
    const seen = [];
    for (const node of document.descendants())
      seen.push(node.name === "x" ? node.detach().name : (node.name ?? node.text));
    expect([seen.join(" "), String(document)]).toEqual(["a 1 x 2 b x 3", "<a>12<b>3</b></a>"]);
  });

  test("a node is the same object however it is reached", () => {
    const a = rootOf('<a n="1">1<b/>2</a>');
    expect([
      a.getChild("b").nextSibling === a.lastChild,
      a.attributes[0] === a.getAttribute("n"),
      a.attributes[0].parent === a,
    ]).toEqual([true, true, true]);
  });

  test("number and boolean readings are exact, or fail with the name and value", () => {
    const a = rootOf(
      '<a n=" -1.5e3 " inf="INF" yes="1" no="false" empty="" hex="0x10" comma="1,5" big="9007199254740993"/>',
    );
    expect([
      a.getAttributeNumber("n"),
      a.getAttributeNumber("inf"),
      a.getAttributeNumber("none"),
    ]).toEqual([-1500, Infinity, undefined]);
    expect([a.getAttributeBoolean("yes"), a.getAttributeBoolean("no")]).toEqual([true, false]);
    for (const name of ["empty", "hex", "comma", "big"])
      expect(() => a.getAttributeNumber(name)).toThrow(
        `${name}="${a.getAttributeValue(name)}" of <a>`,
      );
    expect(() => a.getAttributeBoolean("n")).toThrow('is not "true"');
  });

  test("console.log shows markup, and not too much of it", () => {
    expect(inspect(rootOf('<a b="c"><d>e</d></a>'))).toBe('XmlElement <a b="c">\n  <d>e</d>\n</a>');
    expect(inspect([new XmlAttribute("a", 1), new XmlDocument()])).toContain('XmlAttribute a="1"');
    expect(inspect(rootOf(`<a>${"<b/>".repeat(9999)}</a>`)).length).toBeLessThan(2100);
  });
});

describe("changing", () => {
  test("parts are built on their own and joined later", () => {
    const root = new XmlElement("r", new XmlNamespace("p", "u"))
      .setAttribute(new XmlAttribute("n", 1))
      .setAttribute("p:m", true);
    root.addContent("t", [new XmlCData("c"), new XmlEntityRef("e")], new XmlText("x").setText("y"));
    const document = new XmlDocument(root)
      .setDocType(new XmlDocType("p:r", { systemId: "r.dtd" }))
      .insertContent(root, new XmlComment("c"), new XmlProcessingInstruction("i", "d"));
    expect(toXml(document, { declaration: false })).toBe(
      '<!DOCTYPE p:r SYSTEM "r.dtd">\n<!--c-->\n<?i d?>\n<p:r xmlns:p="u" n="1" p:m="true">t<![CDATA[c]]>&e;y</p:r>',
    );
  });

  test("content is added, inserted, replaced, wrapped and removed", () => {
    const a = rootOf('<a x="1" y="2" z="3">0<b/><c/>9</a>').addContent("!");
    const [b, c] = a.getChildren();
    a.insertContent(2, new XmlElement("i"))
      .replaceContent(c, "[", c.setName("d").setText("<"), "]")
      .removeContent(b);
    a.setAttribute("x", "new").removeAttribute("y").getAttribute("z").setName("w");
    expect([String(a), b.parent]).toEqual(['<a x="new" w="3">0<i/>[<d>&lt;</d>]9!</a>', undefined]);
  });

  test("a clone shares nothing that can change", () => {
    const original = parseXml('<a n="1"><b>t</b></a>');
    const copy = original.clone();
    copy.root.setAttribute("n", 2).getChild("b").firstChild.setText("u");
    expect([String(original), String(copy)]).toEqual([
      '<a n="1"><b>t</b></a>',
      '<a n="2"><b>u</b></a>',
    ]);
  });

  test.each(["clone", "detach"])(
    "after %s an element keeps its namespaces, also those used in values",
    (take) => {
      const item = rootOf(
        '<a xmlns="d" xmlns:p="1" xmlns:xs="s"><p:b type="xs:int"><c/></p:b></a>',
      ).firstChild[take]();
      const other = rootOf('<z xmlns="other" xmlns:p="2" xmlns:xs="s"/>').addContent(item);
      expect(String(other)).toBe(
        '<z xmlns="other" xmlns:p="2" xmlns:xs="s"><p:b xmlns="d" xmlns:p="1" type="xs:int"><c/></p:b></z>',
      );
    },
  );

  test("renaming keeps the namespace, unless another is given", () => {
    const a = rootOf('<a xmlns="d"><b/></a>');
    expect(a.setName("x").namespaceUri).toBe("d");
    expect(String(a.setName("y", "e"))).toBe('<y xmlns="e"><b xmlns="d"/></y>');
  });

  test.each([
    ["not a valid XML name", ({ b }) => b.setName("1b")],
    ["not a valid XML name", ({ b }) => b.setAttribute('x="1" y', "")],
    ["U+0000", ({ b }) => b.setText("\0")],
    ["U+D800", ({ b }) => b.setAttribute("n", "\ud800")],
    ["must be a string", ({ b }) => b.setAttribute("n", undefined)],
    ["must be a node or a string", ({ b }) => b.setContent("ok", undefined)],
    ["already has a parent", ({ a, b }) => a.addContent("ok", b)],
    ["already has a parent", ({ a, b }) => a.setAttribute(b.getAttribute("n"))],
    ["added twice", ({ b }) => b.addContent(Array(2).fill(new XmlText("x")))],
    ["second root", ({ document }) => document.addContent(new XmlElement("z"))],
    ["outside the root", ({ document }) => document.addContent("text")],
    ["before the root", ({ document }) => document.addContent(new XmlDocType("a"))],
    ["cannot be content", ({ b }) => b.addContent(new XmlDocument())],
    ["is not content of", ({ a, b }) => b.removeContent(a)],
    ["no position 5", ({ b }) => b.insertContent(5, "x")],
    ["already bound", ({ a }) => a.declareNamespace("p", "other")],
    ["already bound", ({ b }) => b.setAttribute("p:z", "", "other")],
    ["already bound", ({ b }) => b.setName("p:b", "other")],
    ["already bound", ({ b }) => b.declareNamespace("", "other")],
    ["already has the attribute", ({ b }) => b.getAttribute("n").setName("p:m")],
    ["needs a namespace", ({ b }) => b.setAttribute("q:z", "")],
    ["needs a prefix", ({ b }) => b.setAttribute("z", "", "u")],
    ["use declareNamespace", ({ b }) => b.setAttribute("xmlns", "u")],
    ["reserved", ({ b }) => b.declareNamespace("xmlns", "u")],
    ['"--"', ({ a }) => a.lastChild.setText("a--b")],
  ])("it refuses, and leaves the tree as it was: %s (%#)", (message, change) => {
    const xml = '<a xmlns:p="u"><b n="1" p:m="2">t</b><!--c--></a>';
    const document = parseXml(xml);
    expect(() => change({ document, a: document.root, b: document.root.firstChild })).toThrow(
      message,
    );
    expect(String(document)).toBe(xml);
  });

  test("a cycle is refused", () => {
    const a = rootOf("<a><b><c/></b></a>").detach();
    for (const inside of [a, a.firstChild.firstChild])
      expect(() => inside.addContent(a)).toThrow("inside itself");
  });
});

test("descendants goes on after a later sibling is removed", () => {
  const root = rootOf("<r><a/><b/><c/></r>");
  const seen = [];
  for (const { name } of root.descendants()) if (seen.push(name) === 1) root.getChild("b").detach();
  expect(seen).toEqual(["a", "c"]);
});

describe.each([
  ["getChild", (root) => root.getChild("b")],
  ["getChildren", (root) => root.getChildren()[1]],
  ["descendantElements", (root) => [...root.descendantElements("b")][0]],
])("an element found by %s in a freshly parsed tree", (_, find) => {
  const changed = (change) => (element, root) => change(element, root) && toXml(root);
  test.each([
    ["knows the text before it", (b) => b.previousSibling.text, "2"],
    ["knows the text after it", (b) => b.nextSibling.text, "4"],
    ["has its parent's text around it", (_, root) => root.text, "1245"],
    [
      "sees text among its siblings in XPath",
      (b) => select(b, "following-sibling::node()").join("|"),
      "4|<c/>|5",
    ],
    ["sees text before it in XPath", (b) => select(b, "preceding::node()").join("|"), "1|<a/>|2"],
    ["leaves the text when detached", changed((b) => b.detach()), "<r>1<a/>24<c/>5</r>"],
    [
      "is replaced in place",
      changed((b, root) => root.replaceContent(b, "x")),
      "<r>1<a/>2x4<c/>5</r>",
    ],
    [
      "gets content right before it",
      changed((b, root) => root.insertContent(b, "x")),
      "<r>1<a/>2x<b>3</b>4<c/>5</r>",
    ],
    [
      "is cloned without the text around it",
      (b) => toXml(new XmlElement("n").addContent(b.clone())),
      "<n><b>3</b></n>",
    ],
  ])("%s", (_, act, expected) => {
    const root = rootOf("<r>1<a/>2<b>3</b>4<c/>5</r>");
    expect(act(find(root), root)).toBe(expected);
  });
});
