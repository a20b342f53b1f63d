import { DOMParser } from "@xmldom/xmldom";
import { XMLParser } from "fast-xml-parser";
import { parseDom, parseXml, parseXmlObject, readXml, type XmlElement } from "holdall";
import { SaxesParser } from "saxes";
import { parse as parseWithTxml } from "txml/txml";
import { MB, inFreshProcess, megabytes, printTable, race, retainedBy, times } from "./measure.js";
import { xmlSamples } from "./samples.js";

type Parse = (bytes: Buffer) => unknown;

const ignore = (): void => {};
/** Drops a byte-order mark, which xmldom would refuse. */
const decode = (bytes: Buffer): string => new TextDecoder().decode(bytes);
const withXmldom: Parse = (bytes) =>
  new DOMParser({ onError: ignore }).parseFromString(decode(bytes), "text/xml");
const withSaxes: Parse = (bytes) => {
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ignore);
  parser.on("closetag", ignore);
  parser.on("text", ignore);
  parser.write(decode(bytes)).close();
};

// The tree makes text and attribute nodes on demand, so it is also timed with all of them made.
function readAll(root: XmlElement): number {
  let length = 0;
  for (const node of root.descendants()) {
    if (node.kind === "text") length += node.text.length;
    if (node.kind === "element") for (const { value } of node.attributes) length += value.length;
  }
  return length;
}

function readAllOfTxml(nodes: ReturnType<typeof parseWithTxml>): number {
  let length = 0;
  for (const node of nodes) {
    length +=
      typeof node === "string"
        ? node.length
        : Object.values(node.attributes).join("").length + readAllOfTxml(node.children);
  }
  return length;
}

/** Every contestant starts from bytes. */
const PAIRS: Record<string, [ours: Parse, theirs: Parse]> = {
  "Events / saxes": [
    (bytes) => readXml(bytes, { startElement: ignore, endElement: ignore, text: ignore }),
    withSaxes,
  ],
  "DOM / xmldom": [parseDom, withXmldom],
  "Tree / fast-xml-parser": [
    parseXml,
    (bytes) => new XMLParser({ preserveOrder: true, ignoreAttributes: false }).parse(decode(bytes)),
  ],
  "Tree / txml": [parseXml, (bytes) => parseWithTxml(decode(bytes), { selfClosingTags: [] })],
  "Tree, all read / txml, all read": [
    (bytes) => readAll(parseXml(bytes).root),
    (bytes) => readAllOfTxml(parseWithTxml(decode(bytes), { selfClosingTags: [] })),
  ],
  "Objects / fast-xml-parser": [
    parseXmlObject,
    (bytes) =>
      new XMLParser({ ignoreAttributes: false, parseTagValue: false }).parse(decode(bytes)),
  ],
};

const [, , pair] = process.argv;
if (pair) {
  const log = console.log;
  console.log = ignore;
  const [ours, theirs] = PAIRS[pair];
  const cells: string[] = [];
  for (const [, bytes] of xmlSamples()) {
    // Several parses to a turn, so that each side pays for collecting its own garbage.
    const turn = (parse: Parse) => () => [1, 2, 3].forEach(() => parse(bytes));
    const result = await race(
      { ours: turn(ours), theirs: turn(theirs) },
      /txml|saxes/.test(pair) ? 21 : 5,
    );
    cells.push(
      `${times(result.theirs / result.ours)} (${Math.round((3 * bytes.length * 1000) / result.ours / MB)} MB/s)`,
    );
  }
  log(JSON.stringify(cells));
} else {
  const samples = xmlSamples();
  const header = ["", ...samples.map(([name, bytes]) => `${name}, ${megabytes(bytes.length)}`)];
  printTable(
    "Parsing: Holdall's speed as a multiple of the peer's",
    header,
    Object.keys(PAIRS).map((name) => [name, ...inFreshProcess([name])]),
  );

  const heaps = samples.map(([, bytes]) => [
    retainedBy(() => parseXml(bytes)),
    retainedBy(() => withXmldom(bytes)),
    retainedBy(() => {
      const { root } = parseXml(bytes);
      return readAll(root) && root;
    }),
  ]);
  printTable("Retained heap", header, [
    ["Tree", ...heaps.map(([tree]) => megabytes(tree))],
    ["Tree, all read", ...heaps.map(([, , read]) => megabytes(read))],
    ["xmldom", ...heaps.map(([, dom]) => megabytes(dom))],
    [
      "Ratio, as parsed and all read",
      ...heaps.map(([tree, dom, read]) => `${(tree / dom).toFixed(2)}, ${(read / dom).toFixed(2)}`),
    ],
  ]);
}
