// Each decoder is loaded on first use.
import { ResourceError } from "@holdall/core";
import { collectBytes } from "@holdall/core/internal/containers";
import { messageOf } from "@holdall/core/internal/errors";
import type { Bounds } from "./bounds.js";
import type { Chunks } from "./chunks.js";
import { deflate, readGzip } from "./zlib.js";

/** "LZMA" is the raw stream of a ZIP entry, with its short header. */
export type Format = "gzip" | "bzip2" | "XZ" | "Zstandard" | "LZMA" | "Deflate64";

/** Reads every member. */
export function gunzip(chunks: Chunks): AsyncIterable<Uint8Array> {
  return decompress("gzip", chunks, { maxWindowBytes: Infinity });
}

export function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  return collectBytes({ body: deflate([bytes], "gzip") }, Infinity, "");
}

export function detectCompression(head: Uint8Array): Format | undefined {
  const text = String.fromCharCode(...head.subarray(0, 10));
  if (text.startsWith("\x1f\x8b\x08")) return "gzip";
  if (/^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/.test(text)) return "bzip2";
  if (text.startsWith("\xfd7zXZ\0")) return "XZ";
  // pzstd begins with a frame that is to be skipped.
  return /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/.test(text) ? "Zstandard" : undefined;
}

async function start(
  format: Format,
  chunks: Chunks,
  bounds: Bounds,
): Promise<AsyncIterable<Uint8Array>> {
  switch (format) {
    case "gzip":
      return readGzip(chunks, bounds.chunkBytes);
    case "Deflate64":
      return (await import("./deflate/inflate-stream.js")).inflateStream(chunks, true);
    case "bzip2":
      return (await import("./bzip2.js")).readBzip2(chunks);
    case "LZMA":
      return (await import("./lzma/zip-lzma.js")).readZipLzma(chunks, bounds);
    case "XZ":
      return (await import("./lzma/xz.js")).readXz(chunks, bounds);
    case "Zstandard":
      return (await import("./zstandard.js")).readZstandard(chunks, bounds);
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
