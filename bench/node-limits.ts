// Each default for `maxNodes` must refuse a document before it fills the heap. Node's default heap
// is about 2 GB on a machine with less than 15 GB of memory, so that is what is allowed here.
import { ResourceError, parseDom, parseXml, parseXmlObject } from "holdall";
import assert from "node:assert/strict";
import { inFreshProcess, megabytes, ms, printTable } from "./measure.js";

const BUILDERS = { Tree: parseXml, DOM: parseDom, Objects: parseXmlObject };
/** A piece of a document, and its number of nodes. */
const SHAPES: Record<string, [string, number]> = {
  "empty elements": ["<item/>", 1],
  "attributes and text": ['<item id="a value of some length">and a text of some length</item>', 3],
};

const [, , builder, shape] = process.argv;
if (builder) {
  const build = BUILDERS[builder as keyof typeof BUILDERS];
  const [piece, nodes] = SHAPES[shape];
  const documentOf = (count: number): Buffer =>
    Buffer.concat([
      Buffer.from("<r>"),
      Buffer.alloc(piece.length * Math.floor(count / nodes), piece),
      Buffer.from("</r>"),
    ]);

  let limit = 0;
  assert.throws(
    () => build(documentOf(20_000_000)),
    (error) =>
      error instanceof ResourceError &&
      (limit = Number(/more than (\d+) nodes/.exec(error.message)![1])) > 0,
  );
  const bytes = documentOf(limit - 1);
  gc!();
  const start = performance.now();
  const value = build(bytes);
  const { heapUsed } = process.memoryUsage();
  assert.ok(value);
  console.log(
    JSON.stringify([
      limit.toLocaleString("en"),
      ms(performance.now() - start),
      megabytes(heapUsed),
    ]),
  );
} else {
  const rows = Object.keys(BUILDERS).flatMap((name) =>
    Object.keys(SHAPES).map((shape) => [
      `${name}, ${shape}`,
      ...inFreshProcess([name, shape], ["--max-old-space-size=2048"]),
    ]),
  );
  printTable(
    "A document at the default node limit, in a 2 GB heap",
    ["", "Nodes", "Time", "Heap in use"],
    rows,
  );
}
