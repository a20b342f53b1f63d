import { corrupt } from "@holdall/archive";
import type { AbortOptions, RandomAccess } from "@holdall/core";
import { checkRange, concatBytes, readRange, streamRange } from "@holdall/core/internal/containers";
import type { Entry } from "./entry.js";
import { Length, Signature, readUInt16, readUInt32 } from "./records.js";

/** A local extra field is seldom longer than the central one by more than this. */
const EXTRA_ALLOWANCE = 64;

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
  const outline = (name: Uint8Array): string =>
    String.fromCharCode(...name)
      .replaceAll("\\", "/")
      .replace(/^\/+/, "")
      .replace(/[\x80-\xff]+/g, "?");
  if (outline(entry.fileName) !== outline(header.subarray(Length.LocalFileHeader, end))) {
    throw corrupt("the entry's local header has another name than the central directory");
  }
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

export async function* streamData(
  file: RandomAccess,
  entry: Entry,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const start = entry.localHeaderOffset;
  const guess =
    Length.LocalFileHeader +
    entry.fileNameLength +
    entry.extraFieldLength +
    EXTRA_ALLOWANCE +
    entry.compressedSize;
  checkRange(file, start, Length.LocalFileHeader);
  // The header comes in the same stream as the data, which over HTTP saves a request.
  let position = start;
  let head: Uint8Array = new Uint8Array(0);
  let dataOffset: number | undefined;
  for await (const chunk of streamRange(file, start, Math.min(guess, file.size - start), signal)) {
    position += chunk.length;
    let bytes = chunk;
    if (dataOffset === undefined) {
      bytes = head = concatBytes([head, chunk]);
      if (head.length < guess - entry.compressedSize && position < file.size) continue;
      const seen = {
        size: file.size,
        read: async (_: number, length: number) => head.subarray(0, length),
      };
      ({ dataOffset } = await readLocalHeader(seen, entry, 0));
    }
    const from = dataOffset - (position - bytes.length);
    const data = bytes.subarray(Math.max(0, from), Math.max(0, from + entry.compressedSize));
    if (data.length > 0) yield data;
  }
  if (dataOffset === undefined) throw corrupt("the entry's local header is cut off");
  const resume = Math.max(position, dataOffset);
  yield* streamRange(file, resume, dataOffset + entry.compressedSize - resume, signal);
}
