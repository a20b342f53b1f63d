import { corrupt } from "@holdall/archive";
import type { AbortOptions, RandomAccess } from "@holdall/core";
import { checkRange, readRange } from "@holdall/core/internal/containers";
import type { Entry } from "./entry.js";
import { Flag, Length, Signature, readUInt16, readUInt32 } from "./records.js";

/** A local extra field is seldom longer than the central one by more than this. */
export const EXTRA_ALLOWANCE = 64;

interface Opening {
  readonly dataOffset: number;
  /** The first bytes of the data, which came with the header. */
  readonly data: Uint8Array;
}

/** Reads the local header and about `dataLength` bytes after it, in one read. */
export async function readLocalHeader(
  file: RandomAccess,
  entry: Entry,
  dataLength: number,
  options?: AbortOptions,
): Promise<Opening> {
  const offset = entry.localHeaderOffset;
  const throughName = Length.LocalFileHeader + entry.fileNameLength;
  const guess = throughName + entry.extraFieldLength + EXTRA_ALLOWANCE + dataLength;
  const bytes = await readRange(
    file,
    offset,
    Math.max(throughName, Math.min(guess, file.size - offset)),
    options,
  );
  if (readUInt32(bytes, 0) !== Signature.LocalFileHeader)
    throw corrupt("the entry's local header is damaged");
  checkSameName(entry, bytes);
  const headerLength = Length.LocalFileHeader + readUInt16(bytes, 26) + readUInt16(bytes, 28);
  checkRange(file, offset + headerLength, entry.compressedSize);
  if (entry.compressedSize === 0 && !entry.isRebuilt) checkEmpty(bytes, headerLength);
  return {
    dataOffset: offset + headerLength,
    data: bytes.subarray(headerLength, headerLength + entry.compressedSize),
  };
}

/** No checksum covers a name, so the second copy is all that can show a damaged one. */
function checkSameName(entry: Entry, header: Uint8Array): void {
  const end = Length.LocalFileHeader + readUInt16(header, 26);
  const { directory, nameStart, fileNameLength } = entry;
  let same = 0;
  while (
    same < fileNameLength &&
    directory[nameStart + same] === header[Length.LocalFileHeader + same]
  )
    same++;
  if (same === fileNameLength && end === Length.LocalFileHeader + same) return;
  // Some tools write the two with different slashes, or in different code pages.
  const areBothUtf8 =
    entry.generalPurposeBitFlag & readUInt16(header, 6) & Flag.Utf8Name &&
    end === Length.LocalFileHeader + fileNameLength;
  const outline = (name: Uint8Array): string =>
    String.fromCharCode(...name)
      .replaceAll("\\", "/")
      .replace(/^\/+/, "")
      .replace(/[\x80-\xff]+/g, areBothUtf8 ? "$&" : "?");
  if (outline(entry.fileName) !== outline(header.subarray(Length.LocalFileHeader, end))) {
    throw corrupt("the entry's local header has another name than the central directory");
  }
}

/** Zeros in the central directory would pass for an empty file, whose CRC-32 is zero too. */
function checkEmpty(header: Uint8Array, headerLength: number): void {
  let at = 14;
  if (readUInt16(header, 6) & Flag.DataDescriptor) {
    at = headerLength;
    // A descriptor begins with a signature or with the CRC-32, and what else may follow with a signature.
    if (at + 4 > header.length || readUInt16(header, at) === (Signature.LocalFileHeader & 0xffff))
      return;
  }
  if (readUInt32(header, at) !== 0)
    throw corrupt(
      "the central directory says that the entry is empty, but its local header does not",
    );
}

export async function readData(
  file: RandomAccess,
  entry: Entry,
  options?: AbortOptions,
): Promise<Uint8Array> {
  const { compressedSize } = entry;
  const { dataOffset, data } = await readLocalHeader(file, entry, compressedSize, options);
  return data.length === compressedSize
    ? data
    : readRange(file, dataOffset, compressedSize, options);
}
