import type { AbortOptions, RandomAccess } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import type { Entry } from "./central-directory.js";
import { Length, Signature, checkRange, corrupt, readRange } from "./records.js";

const CHUNK_BYTES = 512 * 1024;
/** A local extra field is seldom longer than the central one by more than this. */
const EXTRA_ALLOWANCE = 64;

interface Opening {
  readonly dataOffset: number;
  /** The first bytes of the data, which came with the header. */
  readonly data: Buffer;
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
  if (bytes.readUInt32LE(0) !== Signature.LocalFileHeader)
    throw corrupt("the entry's local header is damaged");
  checkSameName(entry, bytes);
  const headerLength = Length.LocalFileHeader + bytes.readUInt16LE(26) + bytes.readUInt16LE(28);
  checkRange(file, offset + headerLength, entry.compressedSize);
  return {
    dataOffset: offset + headerLength,
    data: bytes.subarray(headerLength, headerLength + entry.compressedSize),
  };
}

/** No checksum covers a name, so the second copy is all that can show a damaged one. */
function checkSameName(entry: Entry, header: Buffer): void {
  const end = Length.LocalFileHeader + header.readUInt16LE(26);
  const { directory, nameStart, fileNameLength } = entry;
  if (
    end <= header.length &&
    directory.compare(
      header,
      Length.LocalFileHeader,
      end,
      nameStart,
      nameStart + fileNameLength,
    ) === 0
  )
    return;
  // Some tools write the two with different slashes, or in different code pages.
  const outline = (name: Buffer): string =>
    name
      .toString("latin1")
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
): Promise<Buffer> {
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
  let head = Buffer.alloc(0);
  let dataOffset: number | undefined;
  for await (const chunk of streamRange(file, start, Math.min(guess, file.size - start), signal)) {
    position += chunk.length;
    let bytes = chunk;
    if (dataOffset === undefined) {
      bytes = head = Buffer.concat([head, chunk]);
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

export async function* streamRange(
  file: RandomAccess,
  offset: number,
  length: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  if (length <= 0) return;
  if (file.chunks) return yield* file.chunks(offset, length, { signal });
  for (let done = 0; done < length; done += CHUNK_BYTES) {
    throwIfAborted(signal);
    yield await readRange(file, offset + done, Math.min(CHUNK_BYTES, length - done), { signal });
  }
}
