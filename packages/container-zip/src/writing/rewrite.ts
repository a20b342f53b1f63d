import { corrupt, type Piece } from "@holdall/archive";
import type { AbortOptions } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { streamRange } from "@holdall/core/internal/containers";
import type { Cipher } from "../ciphers/cipher.js";
import type { Entry } from "../format/entry.js";
import { Length } from "../format/records.js";
import type { ZipArchive } from "../zip-archive.js";
import type { Change } from "./change-set.js";
import { encodeDirectory, moveCentralHeader } from "./encode-records.js";
import { EntryWriter } from "./entry-writer.js";
import { MIMETYPE, headerReplacing, newHeader } from "./new-header.js";

const COPY_BYTES = 2 * 1024 * 1024;

interface Settings extends AbortOptions {
  readonly cipher: Cipher | undefined;
  readonly now: Date;
}

/** The bytes from an entry's local header to the next one's. */
interface Extent {
  readonly entry: Entry;
  /** In the central directory, whose order may be another. */
  readonly place: number;
  readonly start: number;
  end: number;
}

/**
 * The archive with the changes made. Untouched entries are not even parsed: each run of them is one
 * excerpt. A replaced entry keeps its place, and new ones follow the last.
 */
export async function* rewrite(
  archive: ZipArchive,
  changes: ReadonlyMap<string, Change>,
  { cipher, now, signal }: Settings,
): AsyncGenerator<Piece> {
  const { file, names, directory } = archive;
  const writer = new EntryWriter(cipher);
  const changeByEntry = new Map<Entry | undefined, Change>();
  for (const [entry, name] of names.hidden())
    if (changes.has(name)) changeByEntry.set(entry, { name, file: undefined });
  for (const [name, change] of changes) changeByEntry.set(names.entries.get(name), change);

  /** The range of the old archive that is still to be passed on. */
  let run = { start: 0, end: 0 };
  function* flush(): Generator<Piece> {
    const [offset, length] = [run.start, run.end - run.start];
    run = { start: run.end, end: run.end };
    if (length > 0)
      yield { offset, length, read: () => streamRange(file, offset, length, signal, COPY_BYTES) };
  }
  async function* write(
    { name, file }: Change,
    old?: Entry,
  ): AsyncGenerator<Piece, Uint8Array | undefined> {
    if (!file) return undefined;
    throwIfAborted(signal);
    yield* flush();
    const details = { modified: file.modified ?? now, mode: file.mode };
    const header = old ? headerReplacing(old, name, details) : newHeader(name, details);
    return yield* writer.write(header, file);
  }

  const extents = measureExtents(archive);
  const added = [...changes.values()].filter(({ name }) => !names.entries.has(name));
  const mimetype = added.find(({ name }) => name === MIMETYPE);
  // Whatever comes before the first entry, such as a self-extractor, stays there.
  run.end = writer.offset = extents[0]?.start ?? directory.start;
  const first = mimetype && (yield* write(mimetype));

  const copy = new Uint8Array(extents[0]?.entry.directory ?? []);
  const byPlace = new Array<Uint8Array | undefined>(extents.length);
  for (const { entry, place, start, end } of extents) {
    const change = changeByEntry.get(entry);
    if (change) {
      byPlace[place] = yield* write(change, entry);
      continue;
    }
    if (end - start < Length.LocalFileHeader + entry.compressedSize)
      throw corrupt("the archive cannot be changed, because its entries overlap");
    if (start !== run.end) {
      yield* flush();
      run.start = start;
    }
    run.end = end;
    byPlace[place] = moveCentralHeader(entry, writer.offset, copy);
    writer.offset += end - start;
  }
  for (const change of added) if (change !== mimetype) byPlace.push(yield* write(change));
  yield* flush();
  const headers = [first, ...byPlace].filter((header) => header !== undefined);
  yield encodeDirectory(headers, writer.offset, directory.comment);
}

function measureExtents({ directory }: ZipArchive): Extent[] {
  const extents = directory.entries
    .map((entry, place) => ({ entry, place, start: entry.localHeaderOffset, end: directory.start }))
    .sort((a, b) => a.start - b.start);
  for (let index = 1; index < extents.length; index++)
    extents[index - 1].end = Math.min(extents[index].start, directory.start);
  return extents;
}
