// What Node does best. zlib.web.ts has the same exports.
import { Readable, pipeline, type Transform } from "node:stream";
import * as zlib from "node:zlib";
import type { Chunks } from "./chunks.js";

const CHUNK_BYTES = 256 * 1024;
const MIN_CHUNK_BYTES = 64;
const HOT_AFTER_CALLS = 200;
const EMPTY_BLOCK = /* @__PURE__ */ Uint8Array.of(3, 0);

/** While one of zlib's engines is alive, V8 keeps the code that it has optimised for them. */
const specimens: unknown[] = [];
let calls = 0;

export function crc32(bytes: Uint8Array, earlier = 0): number {
  // zlib starts afresh when it is given a buffer that has no memory.
  return bytes.length === 0 ? earlier : zlib.crc32(bytes, earlier);
}

/** Inflates on this thread. `undefined` if that would give more than `size` bytes. */
export function inflateWhole(data: Uint8Array, size: number): Uint8Array | undefined {
  if (++calls === HOT_AFTER_CALLS) specimens.push(zlib.inflateRawSync(EMPTY_BLOCK, { info: true }));
  try {
    // One spare byte saves zlib from allocating a second buffer to find the end.
    const options = { chunkSize: Math.max(size + 1, MIN_CHUNK_BYTES), maxOutputLength: size + 1 };
    const content = zlib.inflateRawSync(data, options);
    return content.length > size ? undefined : content;
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw error;
  }
}

export function inflate(chunks: Chunks): AsyncIterable<Uint8Array> {
  return through(chunks, zlib.createInflateRaw({ chunkSize: CHUNK_BYTES }));
}

export async function* deflate(
  chunks: Chunks,
  format: "deflate-raw" | "gzip" = "deflate-raw",
): AsyncGenerator<Uint8Array> {
  // For one small piece, the trips to the thread pool would cost more than the work.
  if (Array.isArray(chunks) && chunks.length === 1 && chunks[0].length <= CHUNK_BYTES / 2) {
    // Most files need far less than zlib's 16 KiB, and allocating that takes a tenth of the time.
    const options = { chunkSize: chunks[0].length + MIN_CHUNK_BYTES };
    yield (format === "gzip" ? zlib.gzipSync : zlib.deflateRawSync)(chunks[0], options);
  } else yield* through(chunks, format === "gzip" ? zlib.createGzip() : zlib.createDeflateRaw());
}

function through(chunks: Chunks, transform: Transform): AsyncIterable<Uint8Array> {
  // The pipeline passes any failure on to the stream that is read.
  return pipeline(Readable.from(chunks, { highWaterMark: 1 }), transform, () => {});
}
