import { pace } from "@holdall/core/internal/async";
import type { Bounds } from "./bounds.js";
import { ByteReader } from "./byte-reader.js";
import type { Chunks } from "./chunks.js";
import { MAGIC_BYTES, detectCompression, type Format } from "./detect.js";

/** Reads members in a row, as `cat` and parallel compressors join them, with any zeros after each. */
export function readMembers(
  format: Format,
  chunks: Chunks,
  { onEnd }: Bounds,
  readMember: (input: ByteReader) => AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  return ByteReader.lend(chunks, async function* (input) {
    let members = 0;
    let hasMore: boolean;
    do {
      if (members++ > 0) await pace();
      yield* readMember(input);
      hasMore = await input.skipPadding();
    } while (hasMore && detectCompression(await input.peek(MAGIC_BYTES)) === format);
    if (onEnd) onEnd({ members, hasTrailingBytes: hasMore });
    else if (hasMore) throw new Error("other bytes follow its end");
  });
}
