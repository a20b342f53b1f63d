import type { Chunks } from "./chunks.js";
import { Inflater } from "./deflate/inflater.js";

export { crc32 } from "./checksums/crc32.js";

/** A browser compresses on the calling thread, a piece at a time. */
const PIECE_BYTES = 64 * 1024;

let inflater: Inflater | undefined;

/** `DecompressionStream` takes longer to set up than this takes for a small entry. */
export function inflateWhole(data: Uint8Array, size: number): Uint8Array | undefined {
  return (inflater ??= new Inflater(false)).inflateWhole(data, size);
}

export async function* inflate(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* (await import("./deflate/inflate-stream.js")).inflateStream(chunks, false);
}

export async function* deflate(
  chunks: Chunks,
  format: "deflate-raw" | "gzip" = "deflate-raw",
): AsyncGenerator<Uint8Array> {
  yield* (await import("./deflate/transform.js")).transform(
    chunks,
    new CompressionStream(format),
    PIECE_BYTES,
  );
}
