// From bytes to plain objects, against fast-xml-parser, which has no shape and validates nothing.
import { XMLParser } from "fast-xml-parser";
import { parseXmlObject, type StandardSchema } from "holdall";
import { inFreshProcess, median, megabytes, printTable, race, times } from "./measure.js";
import { outlineOf, zodSchemaOf, type Outline } from "./outline.js";
import { xmlSamples } from "./samples.js";

type Parse = (bytes: Buffer) => unknown;

const PEER = "fast-xml-parser";

function readerFor(schema: StandardSchema): Parse {
  return (bytes) => parseXmlObject(bytes, { schema });
}

const READERS: Record<string, (outline: Outline) => Parse> = {
  [PEER]: () => (bytes) =>
    new XMLParser({ ignoreAttributes: false, parseTagValue: false }).parse(
      new TextDecoder().decode(bytes),
    ),
  "No shape": () => parseXmlObject,
  "A shape from Zod, without its validation": (outline) => {
    const standard = zodSchemaOf(outline)["~standard"];
    return readerFor({ "~standard": { ...standard, validate: (value: unknown) => ({ value }) } });
  },
  "A shape from Zod, and its validation": (outline) => readerFor(zodSchemaOf(outline)),
};
const NAMES = Object.keys(READERS);

/** An empty root loads the dependencies and converts the schema, so that neither is timed. */
function timeFirstParse(name: string, bytes: Buffer, outline: Outline): number {
  const parse = READERS[name](outline);
  parse(Buffer.from(`<${Object.keys(outline)[0]}/>`));
  const start = performance.now();
  parse(bytes);
  return performance.now() - start;
}

async function raceAll(bytes: Buffer, outline: Outline, prepare?: () => void): Promise<number[]> {
  const contestants = NAMES.map((name) => {
    const parse = READERS[name](outline);
    return [name, () => parse(bytes)] as const;
  });
  return Object.values(await race(Object.fromEntries(contestants), 11, 2, prepare));
}

/** Each gives the milliseconds of every reader. The outline comes from here, since making it warms the reader. */
const STATES: Record<string, (...sample: string[]) => number[]> = {
  "the first parse of a fresh process": (...sample) => {
    const runs = Array.from({ length: 5 }, () =>
      NAMES.map((name) => Number(inFreshProcess([name, ...sample])[0])),
    );
    return NAMES.map((_, index) => median(runs.map((run) => run[index])));
  },
  "after a full collection": (...sample) => inFreshProcess(["collected", ...sample]).map(Number),
  warm: (...sample) => inFreshProcess(["warm", ...sample]).map(Number),
};

const [, , job, sample, stored] = process.argv;
if (job) {
  const log = console.log;
  console.log = () => {};
  const [, bytes] = xmlSamples()[Number(sample)];
  const outline = JSON.parse(stored) as Outline;
  const results = NAMES.includes(job)
    ? [timeFirstParse(job, bytes, outline)]
    : await raceAll(bytes, outline, job === "collected" ? () => gc!() : undefined);
  log(JSON.stringify(results));
} else {
  const samples = xmlSamples();
  for (const [title, measure] of Object.entries(STATES)) {
    const columns = samples.map(([, bytes], index) =>
      measure(String(index), JSON.stringify(outlineOf(bytes))),
    );
    printTable(
      `Objects, as a multiple of ${PEER}'s speed: ${title}`,
      ["", ...samples.map(([name, bytes]) => `${name}, ${megabytes(bytes.length)}`)],
      NAMES.slice(1).map((name, row) => [
        name,
        ...columns.map(([peer, ...ours]) => times(peer / ours[row])),
      ]),
    );
  }
}
