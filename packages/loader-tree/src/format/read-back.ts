// What a reference gives depends on more than its own markup: on the file's name, on each xml:base
// above it, and on the file's own content if it points there. So what is printed is read back, against
// the files that the document was loaded with.
import { ResourceError } from "@holdall/core";
import { XmlError, type XmlReadOptions } from "@holdall/xml";
import type { Dtd, ReaderPlugins } from "@holdall/xml/internal";
import type { XmlDocument } from "../model/document.js";
import type { Target } from "./encodings.js";
import { sign } from "./pieces.js";
import { FormatPrinter } from "./printer.js";
import { readSource, type Expansion, type SourceDocument } from "./source-reader.js";

/** Writing one include out can shift the target of another. After this many rounds, all are written out. */
const MAX_ROUNDS = 4;

/** Prints a document to be stored as `name`, with those references that still give what the tree holds. */
export function printAs(
  name: string | undefined,
  document: XmlDocument,
  source: SourceDocument,
  target: Target,
  options: XmlReadOptions,
): string {
  const { relink, resourceName } = options.plugins!;
  const isRenamed = name !== undefined && name !== resourceName;
  const stale = new Set<Expansion>();
  let trustsDtd = true;
  for (let round = 1; ; round++) {
    const printer = new FormatPrinter(document, source, target, { stale, trustsDtd });
    const text = printer.print();
    const { includes } = printer;
    const mayDiffer = isRenamed
      ? includes.length > 0 || (trustsDtd && document.docType)
      : includes.length > 0 && text !== source.text;
    if (!relink || !mayDiffer) return text;

    const linked = { ...options.plugins, ...relink(name ?? resourceName!, text) };
    const read = (without: ReaderPlugins): SourceDocument | undefined =>
      readIfPossible(text, { ...options, plugins: { ...linked, ...without } });
    const found = read(trustsDtd ? {} : { externals: undefined });
    if (trustsDtd && !hasSameDtd(source, found, () => read({ filter: undefined }))) {
      trustsDtd = false;
      continue;
    }
    const changed = includes.filter(
      (include, index) => !givesSame(include, found?.includes[index]),
    );
    if (changed.length === 0) return text;
    for (const include of round < MAX_ROUNDS ? changed : includes) stale.add(include);
  }
}

function readIfPossible(text: string, options: XmlReadOptions): SourceDocument | undefined {
  try {
    return readSource(text, options, { markup: [], texts: [] });
  } catch (error) {
    if (error instanceof XmlError || error instanceof ResourceError) return undefined;
    throw error;
  }
}

/** If nothing was `found`, a reading without the includes shows whether they alone are to blame. */
function hasSameDtd(
  { entities, dtd }: SourceDocument,
  found: SourceDocument | undefined,
  readWithoutIncludes: () => SourceDocument | undefined,
): boolean {
  const other = (found ?? readWithoutIncludes())?.dtd;
  if (!other || (other.elements !== dtd.elements && meaningOf(other) !== meaningOf(dtd)))
    return false;
  if (!found) return true;
  return [...found.entities].every(([name, entity]) => {
    const old = entities.get(name);
    return !old || old.hasInclude || givesSame(old, entity);
  });
}

/** What a DTD adds to a document without other files: the text of entities, and attributes' types and defaults. */
function meaningOf({ generalEntities, attributeLists }: Dtd): string {
  return JSON.stringify([
    [...generalEntities].map(([name, { text }]) => [name, text]),
    [...attributeLists].map(([element, { definitions }]) => [
      element,
      [...definitions].map(([name, { type, value }]) => [name, type, value]),
    ]),
  ]);
}

function givesSame({ pieces }: Expansion, other: Expansion | undefined): boolean {
  return (
    pieces.length === other?.pieces.length &&
    pieces.every((piece, index) => sign(piece) === sign(other.pieces[index]))
  );
}
