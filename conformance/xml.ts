// Runs the W3C XML Conformance Test Suite: `xml.js SUITE`, where SUITE is the download, as a ZIP
// or unpacked. Cases come from its manifests, and must agree with a cases.tsv beside it, if any.
import {
  ResourceManager,
  XmlError,
  XmlReader,
  openContainer,
  parseDom,
  parseXml,
  parseXmlObject,
  readXml,
  toXml,
  toXmlBytes,
  walkTree,
  type XmlDocument,
  type XmlHandler,
} from "holdall";

import { canonicalize } from "./canonical-xml.js";
import { Tally, requireArgument } from "./tally.js";
import { readCaseList, selectFromManifests, type XmlCase } from "./xml-cases.js";

const suite = requireArgument("the W3C suite, such as xmlts20130923.zip or its unpacked folder");
const files = new ResourceManager(await openContainer(suite));
const cases = await selectFromManifests(files);
const tally = new Tally();

const listed = await readCaseList(suite);
if (listed) {
  await tally.check("the manifests select what cases.tsv lists", "selection", () => {
    const describe = (all: XmlCase[]): string[] =>
      all
        .map(
          ({ id, isWellFormed, input, canonical }) => `${id} ${isWellFormed} ${input} ${canonical}`,
        )
        .sort();
    const own = new Set(describe(cases));
    const differences = describe(listed).filter((line) => !own.delete(line));
    if (differences.length + own.size > 0)
      throw new Error([...differences, ...own].slice(0, 5).join("; "));
  });
}

const STRICT = { strict: true };

function accepts(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof XmlError) return false;
    throw error;
  }
}

function readByteByByte(bytes: Uint8Array): void {
  const reader = new XmlReader({}, STRICT);
  for (const byte of bytes) reader.write(Uint8Array.of(byte));
  reader.end();
}

function describeTree(tree: XmlDocument): string {
  const events: unknown[] = [tree.standalone];
  const recorder = new Proxy<XmlHandler>(
    {},
    {
      get:
        (_, event) =>
        (...args: unknown[]) =>
          events.push([event, args]),
    },
  );
  walkTree(tree, recorder);
  return JSON.stringify(events);
}

function checkRecovery(bytes: Uint8Array, isWellFormed: boolean): void {
  if (isWellFormed) {
    if (describeTree(parseXml(bytes, { recover: true })) !== describeTree(parseXml(bytes)))
      throw new Error("differs");
    return;
  }
  try {
    parseXml(toXml(parseXml(bytes, { recover: true })));
  } catch (error) {
    const isRefusal =
      error instanceof XmlError
        ? !error.isRecoverable
        : /has the character U\+/.test((error as Error).message);
    if (!isRefusal) throw error;
  }
}

for (const { id, isWellFormed, input, canonical } of listed ?? cases) {
  const bytes = await files.getBytes(input);
  await tally.check(isWellFormed ? "accepted" : "refused", id, () => {
    if (isWellFormed) readXml(bytes, {}, STRICT);
    else if (accepts(() => readXml(bytes, {}, STRICT))) throw new Error("was accepted");
  });
  await tally.check("same verdict byte by byte and from each loader", id, () => {
    for (const read of [readByteByByte, parseDom, parseXml, parseXmlObject]) {
      if (accepts(() => read(bytes, STRICT)) !== isWellFormed)
        throw new Error(`${read.name} disagrees`);
    }
  });
  if (canonical) {
    const expected = await files.getText(canonical);
    await tally.check("canonical output", id, () => {
      if (canonicalize(bytes) !== expected)
        throw new Error(`gave ${JSON.stringify(canonicalize(bytes))}`);
    });
  }
  if (isWellFormed) {
    await tally.check("same tree after writing and parsing", id, () => {
      const tree = parseXml(bytes, STRICT);
      if (describeTree(parseXml(toXml(tree), STRICT)) !== describeTree(tree))
        throw new Error("differs");
    });
    await tally.check("same bytes with keepFormat", id, () => {
      if (Buffer.compare(toXmlBytes(parseXml(bytes, { ...STRICT, keepFormat: true })), bytes) !== 0)
        throw new Error("differs");
    });
  }
  await tally.check(
    isWellFormed ? "same tree with recover" : "recover saves it, or says why not",
    id,
    () => checkRecovery(bytes, isWellFormed),
  );
}

await files.close();
tally.report();
