import { DOMParser } from "@xmldom/xmldom";
import { XMLParser } from "fast-xml-parser";
import { parseDom, parseXml, parseXmlObject, readXml } from "holdall";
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
  ]);
  printTable("Retained heap", header, [
    ["Tree", ...heaps.map(([tree]) => megabytes(tree))],
    ["xmldom", ...heaps.map(([, dom]) => megabytes(dom))],
    ["Ratio", ...heaps.map(([tree, dom]) => (tree / dom).toFixed(2))],
  ]);
}
