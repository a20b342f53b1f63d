// Each decoder is loaded on first use.
import { ResourceError } from "@holdall/core";
import { collectBytes } from "@holdall/core/internal/containers";
import { messageOf } from "@holdall/core/internal/errors";
import type { Bounds } from "./bounds.js";
import type { Chunks } from "./chunks.js";
import type { Format } from "./detect.js";
import { deflate } from "./zlib.js";

/** Reads every member. */
export function gunzip(chunks: Chunks, onEnd?: Bounds["onEnd"]): AsyncIterable<Uint8Array> {
  return decompress("gzip", chunks, { maxWindowBytes: Infinity, onEnd });
}

export function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  return collectBytes({ body: deflate([bytes], "gzip") }, Infinity, "");
}

async function start(
  format: Format,
  chunks: Chunks,
  bounds: Bounds,
): Promise<AsyncIterable<Uint8Array>> {
  switch (format) {
    case "gzip":
      return (await import("./gzip/read-gzip.js")).readGzip(chunks, bounds);
    case "Deflate64":
      return (await import("./deflate/inflate-stream.js")).inflateStream(chunks, true);
    case "bzip2":
      return (await import("./bzip2.js")).readBzip2(chunks, bounds);
    case "LZMA":
      return (await import("./lzma/zip-lzma.js")).readZipLzma(chunks, bounds);
    case "XZ":
      return (await import("./lzma/xz.js")).readXz(chunks, bounds);
    case "Zstandard":
      return (await import("./zstandard/frames.js")).readZstandard(chunks, bounds);
  }
}

export async function* decompress(
  format: Format,
  chunks: Chunks,
  bounds: Bounds,
): AsyncGenerator<Uint8Array> {
  // A decoder that cannot be loaded is no sign of damage.
  const output = await start(format, chunks, bounds);
  try {
    yield* output;
  } catch (cause) {
    if (cause instanceof ResourceError) throw cause;
    const reason = `the ${format} data is damaged or cut off: ${messageOf(cause)}`;
    throw new ResourceError("CORRUPT", reason, { cause });
  }
}
