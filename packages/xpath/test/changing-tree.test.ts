import fc from "fast-check";
import { XPath, parseXml } from "holdall";
import { applyEdit, edit, editableXml } from "#support/edits";
import { runs } from "#support/effort";

const isNamed = (name) => (element) => element.localName === name && element.namespaceUri === "";
const below = (parent, name) => [...parent.descendantElements()].filter(isNamed(name));
const hasAncestor = ({ parent }, name) =>
  parent.kind === "element" && (isNamed(name)(parent) || hasAncestor(parent, name));
const WALKS = {
  "//a": (document) => below(document, "a"),
  "//*": (document) => [...document.descendantElements()],
  "/r/*[1]//b": ({ root }) =>
    root
      .getChildren()
      .slice(0, 1)
      .flatMap((child) => below(child, "b")),
  "//a//b": (document) => below(document, "b").filter((b) => hasAncestor(b, "a")),
  "//b[last()]": (document) =>
    below(document, "b").filter((b) => b.parent.getChildren().findLast(isNamed("b")) === b),
};

test("searches follow every change between them", () => {
  const queries = Object.entries(WALKS).map(([path, walk]) => [
    new XPath(path, { namespaces: { "": "" } }),
    walk,
  ]);
  fc.assert(
    fc.property(editableXml, fc.array(edit, { minLength: 1, maxLength: 5 }), (xml, edits) => {
      const document = parseXml(xml);
      for (const change of edits) {
        for (const [query, walk] of [...queries, ...queries]) {
          const [found, expected] = [query.nodes(document), walk(document)];
          expect(found.map((node) => expected.indexOf(node))).toEqual([...expected.keys()]);
        }
        applyEdit(document, change);
      }
    }),
    { numRuns: runs(300) },
  );
});

test("a rare child of many parents is the same before and after the document is indexed", () => {
  const item = (n) =>
    `<a n="${n}">${n % 50 ? "<c/>" : `<b n="${n}"><b n="in"/><a><b n="${n}.5"/></a></b><b n="x"/>`}</a>`;
  const document = parseXml(
    `<r><b n="out"/>${Array.from({ length: 101 }, (_, n) => item(n)).join("")}</r>`,
  );
  const query = new XPath("//a/b[@n != 'x']/@n");
  const values = () =>
    query
      .nodes(document)
      .map(({ value }) => value)
      .join(" ");
  expect([values(), values(), values()]).toEqual(Array(3).fill("0 0.5 50 50.5 100 100.5"));
  document.root.getChildren("a")[50].getChild("b").detach();
  expect([values(), values(), values()]).toEqual(Array(3).fill("0 0.5 100 100.5"));
});

test("two documents keep their order when one of them is indexed", () => {
  const [a, b] = ["a", "b"].map((text) => parseXml(`<r>${text}<y/></r>`));
  const query = new XPath("concat(($a | $b)[1], count($a//y), count($a//y), ($a | $b)[1])");
  expect(query.string(a, { a, b })).toBe("a11a");
});
