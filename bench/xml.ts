import { DOMParser } from "@xmldom/xmldom";
import { XMLParser } from "fast-xml-parser";
import { parseDom, parseXml, readXml, type XmlElement } from "holdall";
import { SaxesParser } from "saxes";
import { parse as parseWithTxml } from "txml/txml";
import {
  inFreshProcess,
  median,
  megabytes,
  printTable,
  race,
  retainedBy,
  times,
} from "./measure.js";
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
};

type State = (pair: string) => string[];

/** With `prepare` before each turn. */
async function raceOnSamples(
  pair: string,
  parsesInTurn: number,
  prepare?: () => void,
): Promise<string[]> {
  const cells: string[] = [];
  for (const [, bytes] of xmlSamples()) {
    const [ours, theirs] = PAIRS[pair].map((parse) => () => {
      for (let count = 0; count < parsesInTurn; count++) parse(bytes);
    });
    const result = await race({ ours, theirs }, /txml|saxes/.test(pair) ? 21 : 5, 2, prepare);
    cells.push(times(result.theirs / result.ours));
  }
  return cells;
}

/** Dependencies are loaded by a parse of next to nothing, so that neither side's loading is timed. */
function timeFirstParse(pair: string, side: number, sample: number): number {
  const [, bytes] = xmlSamples()[sample];
  if (pair.startsWith("DOM")) PAIRS[pair][side](Buffer.from("<a/>"));
  const start = performance.now();
  PAIRS[pair][side](bytes);
  return performance.now() - start;
}

const STATES: Record<string, State> = {
  "the first parse of a fresh process": (pair) =>
    xmlSamples().map((_, sample) => {
      const runs = Array.from({ length: /txml/.test(pair) ? 9 : 3 }, () =>
        [0, 1].map((side) => Number(inFreshProcess(["first", pair, `${side}`, `${sample}`])[0])),
      );
      return times(median(runs.map(([, theirs]) => theirs)) / median(runs.map(([ours]) => ours)));
    }),
  "after a full collection": (pair) => inFreshProcess(["collected", pair]),
  warm: (pair) => inFreshProcess(["warm", pair]),
};

const [, , state, pair, side, sample] = process.argv;
if (state) {
  const log = console.log;
  console.log = ignore;
  if (state === "first") log(JSON.stringify([timeFirstParse(pair, Number(side), Number(sample))]));
  else if (state === "collected") log(JSON.stringify(await raceOnSamples(pair, 1, () => gc!())));
  // Several parses to a turn, so that each side pays for collecting its own garbage.
  else log(JSON.stringify(await raceOnSamples(pair, 3)));
} else {
  const samples = xmlSamples();
  const header = ["", ...samples.map(([name, bytes]) => `${name}, ${megabytes(bytes.length)}`)];
  for (const [title, measure] of Object.entries(STATES)) {
    printTable(
      `Holdall's speed as a multiple of the peer's: ${title}`,
      header,
      Object.keys(PAIRS).map((name) => [name, ...measure(name)]),
    );
  }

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
