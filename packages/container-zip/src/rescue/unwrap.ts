// For an archive that has passed 4 GiB without ZIP64, as those of macOS's Archive Utility and old Java do.
import { corrupt } from "@holdall/archive";
import { readRange } from "@holdall/core/internal/containers";
import type { Directory } from "../format/central-directory.js";
import type { Entry } from "../format/entry.js";
import { Length, Method, Signature, WRAP, readUInt32, startsWith } from "../format/records.js";
import { encodeCentralHeader, headerOf } from "../writing/encode-records.js";
import type { Opening } from "./opening.js";
import { toEntries } from "./rebuild.js";

/** The least number from `least` on whose lower 32 bits are `narrow`. */
const widen = (narrow: number, least: number): number =>
  narrow + WRAP * Math.max(0, Math.ceil((least - narrow) / WRAP));

/** Gives the entries their true offsets and sizes. Such archivers list them in the order in which they lie. */
export async function unwrap(
  { file, lifetime }: Opening,
  directory: Directory,
): Promise<Directory> {
  const { entries } = directory;
  const offsets: number[] = [];
  let end = 0;
  for (const entry of entries) {
    offsets.push(widen(entry.localHeaderOffset, end));
    end = offsets.at(-1)! + Length.LocalFileHeader + entry.compressedSize;
  }
  if (end > directory.start) throw corrupt("the archive's offsets do not fit");

  const isAt = async (entry: Entry, offset: number): Promise<boolean> => {
    const header = await readRange(
      file,
      offset,
      Length.LocalFileHeader + entry.fileNameLength,
      lifetime,
    );
    return (
      readUInt32(header, 0) === Signature.LocalFileHeader &&
      startsWith(header, Length.LocalFileHeader, entry.fileName)
    );
  };
  // The wraps that are left over lie within entries of 4 GiB or more. The next local header shows which.
  const hiddenWraps = Math.floor((directory.start - end) / WRAP);
  const headers: Uint8Array[] = [];
  for (let index = 0, wraps = 0; index < entries.length; index++) {
    const wrapsBefore = wraps;
    const next = entries[index + 1];
    while (wraps < hiddenWraps && !(next && (await isAt(next, offsets[index + 1] + wraps * WRAP))))
      wraps++;
    const header = headerOf(entries[index]);
    const lost = (wraps - wrapsBefore) * WRAP;
    const compressedSize = header.compressedSize + lost;
    const uncompressedSize =
      header.uncompressedSize + (header.compressionMethod === Method.Stored ? lost : 0);
    headers.push(
      encodeCentralHeader(
        { ...header, compressedSize, uncompressedSize },
        offsets[index] + wrapsBefore * WRAP,
      ),
    );
  }
  return { ...directory, entries: toEntries(headers), hasWrapped: false };
}
