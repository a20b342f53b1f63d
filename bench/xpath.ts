import { XPath, parseXml, select } from "holdall";
import { XmlDocument as Libxml2Document, XmlXPath } from "libxml2-wasm";
import { readFileSync } from "node:fs";
import { ms, printTable, race, times } from "./measure.js";

const QUERIES = {
  "Descendant search": "//command/param/name",
  "Value predicate": "//enum[@value = '0x8B31']",
  "Predicate on text": "//command[proto/name = 'glDrawArrays']",
  "starts-with": "//enum[starts-with(@name, 'GL_TEXTURE')]",
  Positions: "//command/param[2]",
  "Last of each": "//require/*[last()]",
  Union: "//ptype | //alias | //glx",
  Ancestors: "//ptype/ancestor::command",
  "Preceding sibling": "//param/preceding-sibling::*[1]",
};

const bytes = readFileSync("/usr/share/khronos-api/gl.xml");
const [tree, treeForSelect] = [parseXml(bytes), parseXml(bytes)];
const theirs = Libxml2Document.fromBuffer(bytes);
const ratios: number[][] = [];
const rows: string[][] = [];
for (const [name, expression] of Object.entries(QUERIES)) {
  const ours = new XPath(expression);
  // Counted inside, so that libxml2 does not pay for wrapping each node.
  const compiled = XmlXPath.compile(`count(${expression})`);
  if (ours.nodes(tree).length !== theirs.eval(compiled))
    throw new Error(`the results of ${expression} differ`);
  const { xpath, libxml2 } = await race(
    { xpath: () => ours.nodes(tree), libxml2: () => theirs.eval(compiled) },
    21,
    3,
  );
  const { old } = await race({ old: () => select(treeForSelect, expression) }, 3);
  ratios.push([libxml2 / xpath, old / xpath]);
  rows.push([name, expression.replaceAll("|", "\\|"), ms(xpath), ...ratios.at(-1)!.map(times)]);
}
const mean = (column: number): string =>
  times(ratios.reduce((product, row) => product * row[column], 1) ** (1 / ratios.length));
printTable(
  "XPath on gl.xml: its speed as a multiple of the others'",
  ["", "", "Time", "libxml2-wasm", "select"],
  [...rows, ["Geometric mean", "", "", mean(0), mean(1)]],
);

const SHAPES = {
  wide: (count: number) => `<r>${'<a n="1"><b/>t</a>'.repeat(count)}</r>`,
  deep: (count: number) => `${'<a n="1"><b/>t'.repeat(count)}${"</a>".repeat(count)}`,
};
const GROWING = [
  "//a/following-sibling::a",
  "//b/preceding::a",
  "//b/ancestor::a",
  "//a//b | //text()",
  "//a[following-sibling::a[1]]",
  "//a[@n = //a/@n]",
];
const growth: string[][] = [];
for (const expression of GROWING) {
  const cells: string[] = [];
  for (const make of Object.values(SHAPES)) {
    const [small, large] = [10_000, 100_000].map((count) => {
      const document = parseXml(make(count), { limits: { maxDepth: Infinity } });
      return () => new XPath(expression).nodes(document);
    });
    const result = await race({ small, large }, 3);
    cells.push(times(result.large / result.small));
  }
  growth.push([expression.replaceAll("|", "\\|"), ...cells]);
}
printTable("From 10,000 elements to 100,000", ["", ...Object.keys(SHAPES)], growth);
