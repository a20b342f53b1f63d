import { XPath, parseXml, select } from "holdall";
import { XmlDocument as Libxml2Document, XmlXPath } from "libxml2-wasm";
import { ms, printTable, race, times } from "./measure.js";
import { xmlSamples } from "./samples.js";

const QUERIES: Record<string, string[]> = {
  "gl.xml": [
    "//command/param/name",
    "//enum[@value = '0x8B31']",
    "//command[proto/name = 'glDrawArrays']",
    "//enum[starts-with(@name, 'GL_TEXTURE')]",
    "//command/param[2]",
    "//require/*[last()]",
    "//ptype | //alias | //glx",
    "//ptype/ancestor::command",
    "//param/preceding-sibling::*[1]",
  ],
  "freedesktop.org.xml": [
    "//m:glob",
    "//m:mime-type/m:magic/m:match",
    "//m:comment[@xml:lang = 'de']",
    "//m:mime-type[m:glob/@pattern = '*.xml']",
    "//m:mime-type/m:comment[1]",
    "//m:magic/*[last()]",
    "//m:alias | //m:glob | //m:sub-class-of",
    "//m:match/ancestor::m:mime-type",
  ],
  "CLDR cs.xml": [
    "//*",
    "//unitPattern",
    "//unit/displayName",
    "/ldml/dates//month",
    "//*[@type = 'other' or @count = 'few']",
    "//unit/unitPattern[2]",
    "//*[1]",
    "//monthWidth/*[last()]",
    "//language | //territory | //script",
    "//month/ancestor::calendar",
  ],
};
const namespaces = { m: "http://www.freedesktop.org/standards/shared-mime-info" };

for (const [name, bytes] of xmlSamples().filter(([name]) => name in QUERIES)) {
  const [tree, treeForSelect] = [parseXml(bytes), parseXml(bytes)];
  const theirs = Libxml2Document.fromBuffer(bytes);
  const ratios: number[][] = [];
  const rows: string[][] = [];
  for (const expression of QUERIES[name]) {
    // Counted inside, so that libxml2 does not pay for wrapping each node.
    const ours = new XPath(`count(${expression})`, { namespaces });
    const compiled = XmlXPath.compile(`count(${expression})`, namespaces);
    if (ours.number(tree) !== theirs.eval(compiled))
      throw new Error(`the results of ${expression} differ`);
    const { xpath, libxml2 } = await race(
      { xpath: () => ours.number(tree), libxml2: () => theirs.eval(compiled) },
      21,
      3,
    );
    const { old } = await race({ old: () => select(treeForSelect, expression, { namespaces }) }, 1);
    ratios.push([libxml2 / xpath, old / xpath]);
    rows.push([expression.replaceAll("|", "\\|"), ms(xpath), ...ratios.at(-1)!.map(times)]);
  }
  const mean = (column: number): string =>
    times(ratios.reduce((product, row) => product * row[column], 1) ** (1 / ratios.length));
  printTable(
    `XPath on ${name}: its speed as a multiple of the others'`,
    ["", "Time", "libxml2-wasm", "select"],
    [...rows, ["Geometric mean", "", mean(0), mean(1)]],
  );
  theirs.dispose();
}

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
