import { corrupt } from "@holdall/archive";
import type { RandomAccess } from "@holdall/core";
import { checkRange, concatBytes, streamRange } from "@holdall/core/internal/containers";
import { EXTRA_ALLOWANCE, readLocalHeader } from "./entry-data.js";
import type { Entry } from "./entry.js";
import { Length } from "./records.js";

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
