import { pace } from "@holdall/core/internal/async";
import type { Chunks } from "../chunks.js";

/** Sends chunks through one of the platform's streams, in pieces that each take it a short time. */
export async function* transform(
  chunks: Chunks,
  { readable, writable }: CompressionStream | DecompressionStream,
  pieceBytes: number,
): AsyncGenerator<Uint8Array> {
  const writer = writable.getWriter();
  const reader = readable.getReader();
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += pieceBytes) {
        await pace();
        await writer.write(new Uint8Array(chunk.subarray(start, start + pieceBytes)));
      }
    }
    await writer.close();
  };
  // Aborting passes the source's failure on to the reader.
  feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}
