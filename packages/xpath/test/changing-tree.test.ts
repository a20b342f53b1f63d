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
