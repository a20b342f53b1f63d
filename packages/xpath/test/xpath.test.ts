import { XPathError, XmlElement, parseXml, select, toDom } from "@holdall/loader-tree";
import { XPath } from "@holdall/xpath";
import fc from "fast-check";
import { failureOf } from "#support/promises";

const SHOP =
  '<shop><item price="3">oar</item><item price="">x<![CDATA[y]]></item><item price="9"/></shop>';
const show = (expression, context, variables) =>
  new XPath(expression).nodes(context, variables).map(String);

test("a DOM node is refused with the way to convert it", () => {
  const tree = parseXml(SHOP);
  const dom = toDom(tree);
  expect(() => new XPath("//item").nodes(dom)).toThrow(/the context is a DOM node; `fromDom`/);
  expect(() => new XPath("$a").nodes(tree, { a: [dom.documentElement] })).toThrow(/\$a .*fromDom/);
});

test("what XPath 3.1 refuses has its 1.0 meaning, and select says so", async () => {
  const { root } = parseXml(SHOP);
  expect(new XPath('contains(item, "oa")').boolean(root)).toBe(true);
  expect(show("//item[@price > $least]/@price", root, { least: 5 })).toEqual(['price="9"']);
  for (const expression of ['contains(item, "x || y")', "//item[@price > 5]", "1 < 2 < 3"])
    expect((await failureOf(() => select(root, expression))).message).toContain("`XPath`");
  for (const expression of ["$missing", "upper-case(item)", "item[", "item eq 1"])
    expect((await failureOf(() => select(root, expression))).message).not.toContain("`XPath`");
});

test("select names fromDom for a DOM node", () => {
  expect(() => select(toDom(parseXml(SHOP)), "//item")).toThrow("`fromDom`");
});

test.each([
  "//item[@a=1 and @b=2",
  "//item[@a = 1 && @b = 2]",
  "//item[a=1 or b=]",
  "//item[@a === 1]",
  "contains(item)",
  "(1, 2) + 1",
  "//*:item + 1",
  "1e3 + //item",
  "string(//item/name())",
])("select does not send %s to XPath, which refuses it too", async (expression) => {
  const { root } = parseXml(SHOP);
  expect(() => new XPath(expression).evaluate(root)).toThrow();
  expect((await failureOf(() => select(root, expression))).message).not.toContain("`XPath`");
});

test.each([
  ["string(1 div 3)", "0.3333333333333333"],
  ["string(1000000 * 1000000 * 1000000 * 1200)", "1200000000000000000000"],
  ["string(-1.5 div 100000000)", "-0.000000015"],
  ["concat(-0, ' ', 1 div 0, ' ', 0 div 0, ' ', 1 div round(-0.4))", "0 Infinity NaN -Infinity"],
  [
    "concat(number('1e3'), number('-'), number('+1'), number('0x1'), number(' 5. '))",
    "NaNNaNNaNNaN5",
  ],
  ["name(/a/@x/following::*[1])", "b"],
  ["name((/a/@x | /a/namespace::p | /a/b)[1])", "p"],
  ["string((//b/node() | /a/text())[last()])", "end"],
  ["count(//namespace::* | /a/namespace::p)", "8"],
  ["div div div", "NaN"],
  ["count(* | //*[. * 1])", "3"],
  ["name(id('none k'))", "b"],
  ["count(id(//@x))", "1"],
])("%s is %s", (expression, expected) => {
  const document = parseXml(
    '<!DOCTYPE a [<!ATTLIST b key ID #IMPLIED>]><a xmlns:p="u" x="j"><b key="k"><c>1</c></b><c xml:id="j"/>end</a>',
  );
  expect(new XPath(expression).string(document)).toBe(expected);
});

test.each([
  ["a[@b = ]", 7, "expected an expression"],
  ["a/", 2, "at the end"],
  ["a b", 2, "expected an operator"],
  ["'open", 0, "not closed"],
  ["sideways::a", 0, "expected an axis"],
  ["1 + upper-case(.)", 4, "no function upper-case()"],
  ["count()", 0, "cannot take 0 arguments"],
])("%s is refused at its place", async (expression, position, text) => {
  const error = await failureOf(() => new XPath(expression));
  expect([error instanceof XPathError, error.position, error.message]).toEqual([
    true,
    position,
    expect.stringContaining(text),
  ]);
});

test.each([
  ["$v", {}, "$v is not given"],
  ["$v", { v: null }, "must be a string"],
  ["q:a", {}, "`namespaces`"],
  ["count(a)", {}, "the value is a number"],
])("%s fails with its cause", async (expression, variables, text) => {
  const error = await failureOf(() => new XPath(expression).nodes(parseXml("<a/>"), variables));
  expect([error instanceof XPathError, error.message]).toEqual([
    true,
    expect.stringContaining(text),
  ]);
});

test("one expression serves documents whose prefixes differ", () => {
  const xpath = new XPath("string(/feed/meta/dc:title)");
  for (const uri of ["urn:1", "urn:2"])
    expect(
      xpath.string(
        parseXml(
          `<feed xmlns="${uri}"><meta xmlns:dc="${uri}:dc"><dc:title>${uri}</dc:title></meta></feed>`,
        ),
      ),
    ).toBe(uri);
  expect(new XPath("/a", { namespaces: { "": "" } }).boolean(parseXml('<a xmlns="u"/>'))).toBe(
    false,
  );
});

test("functions and variables pass values and nodes", () => {
  const { root } = parseXml(SHOP);
  const functions = { "my:reverse": (nodes) => nodes.reverse(), twice: (text) => text + text };
  const xpath = new XPath(
    "concat(twice(string(my:reverse($items)[1])), count($one | $items), $text)",
    { functions },
  );
  expect(
    xpath.string(root, { items: root.getChildren().reverse(), one: root, text: "' or '" }),
  ).toBe("oaroar4' or '");
});

test("a run of text is one node, and is given whole", () => {
  const item = parseXml(SHOP).root.getChildren()[1];
  expect([new XPath("count(text())").number(item), show("text()", item)]).toEqual([
    1,
    ["x", "<![CDATA[y]]>"],
  ]);
  expect(new XPath(".").string(item.lastChild)).toBe("xy");
});

test("an element without a document is the root of its own", () => {
  const shop = parseXml(SHOP).root.detach();
  expect(
    ["count(/shop)", "count(//*)", "count(/ | item)", "string(/)"].map((text) =>
      new XPath(text).string(shop),
    ),
  ).toEqual(["1", "4", "4", "oarxy"]);
  expect([show("..", shop), new XPath("ancestor-or-self::node()").first(shop)]).toEqual([[], shop]);
});

test("the order stays right however the tree changes between calls", () => {
  const xpaths = ["//a | //b | //text()", "//*/node()"].map((text) => new XPath(text));
  const few = new XPath("$one | $other");
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 8 }), (moves) => {
      const document = parseXml(`<r>${"<a>t<b/><b><a/>u</b></a>".repeat(5)}</r>`);
      for (const [from, to, place] of moves) {
        const elements = [...document.root.descendantElements()];
        const moved =
          place % 3 === 0 ? new XmlElement("b") : elements[from % elements.length].detach();
        const targets = [...document.descendantElements()];
        const target = targets[to % targets.length];
        target.insertContent(place % (target.content.length + 1), moved);
        const all = [...document.root.descendants()];
        const [one, other] = [elements[to % elements.length], moved];
        expect(few.nodes(document, { one, other }).map((node) => all.indexOf(node))).toEqual(
          [...new Set([all.indexOf(one), all.indexOf(other)])].sort((a, b) => a - b),
        );
        expect(xpaths[place % 2].nodes(document).map((node) => all.indexOf(node))).toEqual([
          ...all.keys(),
        ]);
      }
    }),
  );
});

test("depth and length cost no stack", () => {
  const deep = parseXml(`${"<a>".repeat(50_000)}x${"</a>".repeat(50_000)}`, {
    limits: { maxDepth: Infinity },
  });
  expect(
    new XPath(
      "concat(count(//a//a | //a/ancestor::a), /, count(//a/following::* | //a/preceding::*))",
    ).string(deep),
  ).toBe("50000x0");
  expect(new XPath(Array(20_000).fill("1").join(" + ")).number(deep)).toBe(20_000);
});

test("cousins deep in two documents each find their own root", () => {
  const [one, two] = ["one", "two"].map((name) =>
    parseXml(`<${name}>${"<x><y><a/></y>".repeat(100)}${"</x>".repeat(100)}</${name}>`),
  );
  const all = [one, two].flatMap((document) => new XPath("//a").nodes(document));
  const counts = new XPath("concat(count($all[/one]), ' ', count($all[/two]))");
  expect(counts.string(one, { all })).toBe("100 100");
});
