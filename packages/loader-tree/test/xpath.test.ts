import { XPathError, parseXml, select, toDom } from "@holdall/loader-tree";
import fc from "fast-check";
import fontoxpath from "fontoxpath";

const feed = parseXml(
  '<feed xmlns="atom" xmlns:m="media"><entry n="1">a<![CDATA[&]]>b<m:t>x</m:t></entry><entry n="2"><m:t>it\'s</m:t><!--c--><?p d?></entry></feed>',
);
const strings = (...args) => select(...args).map(String);

test("the root's prefixes and default namespace are known, and can be overridden", () => {
  expect(strings(feed, "/feed/entry/m:t/text()")).toEqual(["x", "it's"]);
  expect(
    strings(feed, "count(//a:entry), count(//entry)", { namespaces: { a: "atom", "": "" } }),
  ).toEqual(["2", "0"]);
  expect(select(parseXml('<feed xmlns="other"><entry/></feed>'), "/feed/entry")).toHaveLength(1);
});

test("a prefix that is declared further down is known if it has one meaning", () => {
  const inner = (...uris) =>
    parseXml(
      `<r>${uris.map((uri) => `<m xmlns:dc="${uri}"><dc:t>${uri}</dc:t></m>`).join("")}</r>`,
    );
  // A query is compiled on its second run, and must not keep the first document's meaning.
  for (const uri of ["a", "b", "c", "d"])
    expect(strings(inner(uri, uri), "//dc:t/text()")).toEqual([uri, uri]);
  expect(() => select(inner("a", "b"), "//dc:t")).toThrow('dc means both "a" and "b"');
  expect(strings(inner("a", "b"), "//dc:t/text()", { namespaces: { dc: "b" } })).toEqual(["b"]);
  expect(() => select(inner(), "//dc:t/text()")).toThrow(/XPST0081.*`namespaces`/);
});

test("the results are the tree's own nodes, or plain values", () => {
  const [, entry] = feed.root.getChildren();
  const results = select(
    feed,
    "//entry[2], //entry[2]/@n, //comment(), //processing-instruction('p')",
  );
  expect(
    results.map(
      (node, index) => node === [entry, entry.getAttribute("n"), ...entry.content.slice(1)][index],
    ),
  ).toEqual([true, true, true, true]);
  expect(select(feed, "sum(//@n), //entry/string(@n), //none, 1 = 1")).toEqual([3, "1", "2", true]);
});

test("variables carry text, numbers, sequences and nodes", () => {
  const variables = {
    word: "it's",
    n: 2,
    list: ["x", "y"],
    node: feed.root.firstChild,
    attack: "' or '1'='1",
  };
  expect(
    select(
      feed,
      "//entry[m:t = $word]/@n = $n, count(//m:t[. = $list]), $node is //entry[1], count(//m:t[. = $attack])",
      { variables },
    ),
  ).toEqual([true, 1, true, 0]);
});

test("text and CDATA side by side are one text to a query, and all come back", () => {
  expect(select(feed, "//entry/text()[. = 'a&b']").map(({ text }) => text)).toEqual([
    "a",
    "&",
    "b",
  ]);
});

test.each([
  ["abs(.)", 1.5],
  ["ceiling(.)", -1],
  ["fn:floor(text())", -2],
  ["round(., 1)", -1.5],
  ["round-half-to-even(.)", -2],
  ["(.) => abs() => round()", 2],
  ["-.", 1.5],
  ["+.", -1.5],
])("%s takes a whole text for a number, never just its start", (expression, expected) => {
  expect(select(parseXml("<a> -1.5 </a>").root, expression)).toEqual([expected]);
  for (const text of ["1,5", "12px", ""])
    expect(() => select(parseXml(`<a>${text} </a>`).root, expression)).toThrow("FORG0001");
});

test("a detached element has a root too", () => {
  expect(strings(feed.root.firstChild.clone(), "//m:t/text(), /entry/@n, ..")).toEqual([
    "x",
    'n="1"',
  ]);
});

test("a query sees changes to the tree", () => {
  const document = parseXml("<a><b/></a>");
  for (const count of [1, 2, 3]) {
    expect(select(document, "//b")).toHaveLength(count);
    document.root.addContent(document.root.firstChild.clone());
  }
});

test.each([
  ["//[", "XPST0003"],
  ["//q:a", "XPST0081"],
  ["$unset", "XPST0008"],
])("%s is an XPathError", (expression, code) => {
  expect(() => select(feed, expression)).toThrow(XPathError);
  expect(() => select(feed, expression)).toThrow(expect.objectContaining({ code }));
});

test("any path gives what fontoxpath itself gives on a DOM, in the same order", () => {
  const { xml } = fc.letrec((tie) => ({
    xml: fc
      .tuple(
        fc.constantFrom("a", "b"),
        fc.oneof({ maxDepth: 3 }, fc.constant([]), {
          weight: 4,
          arbitrary: fc.array(tie("xml"), { maxLength: 3 }),
        }),
      )
      .map(([name, children]) => `<${name} id="#">${children.join("")}</${name}>`),
  }));
  const axis = fc.constantFrom(
    "",
    "",
    "/",
    "parent::",
    "ancestor::",
    "ancestor-or-self::",
    "descendant::",
    "following::",
    "preceding::",
    "following-sibling::",
    "preceding-sibling::",
    "self::",
  );
  const step = fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(
          axis,
          fc.constantFrom("a", "b", "*"),
          fc.constantFrom("", "", "[1]", "[last()]", "[.//b]", "[../a/b]"),
        )
        .map((parts) => parts.join("")),
    },
    fc.constantFrom("(b | a)", "(*, ..)", "@id/.."),
  );
  const path = fc
    .array(step, { minLength: 1, maxLength: 3 })
    .map((steps) => `//*/${steps.join("/")}`);
  const expression = fc.oneof(
    path,
    fc
      .tuple(path, fc.constantFrom(" | ", " except ", " intersect "), path)
      .map((parts) => parts.join("")),
  );
  fc.assert(
    fc.property(xml, expression, (source, expression) => {
      let id = 0;
      const document = parseXml(source.replace(/#/g, () => id++));
      const query = `(${expression}) ! string(@id)`;
      expect(select(document, query)).toEqual(
        fontoxpath.evaluateXPathToStrings(query, toDom(document)),
      );
    }),
    { numRuns: 400 },
  );
});

test("a document's own meaning of math, map or xs holds in names, and XPath's in functions", () => {
  const document = parseXml('<r xmlns:math="mathml" xmlns:map="m"><math:mi map:n="4"/></r>');
  expect(
    select(
      document,
      "count(//math:mi), count(//math:*), count(//element(math:mi)), math:sqrt(//@map:n)",
    ),
  ).toEqual([1, 1, 1, 2]);
});

test("siblings are reached from any context node", () => {
  const [first, , last] = parseXml("<r><a/>x<![CDATA[y]]><b/><c/></r>").root.getChildren();
  expect([
    select(first, "following-sibling::node()/string()"),
    strings(last, "preceding-sibling::*, ../*[1] | preceding-sibling::a"),
  ]).toEqual([
    ["xy", "", ""],
    ["<a/>", "<b/>", "<a/>"],
  ]);
});
