// Each decoder is loaded on first use.
import { ResourceError } from "@holdall/core";
import { collectBytes } from "@holdall/core/internal/containers";
import { messageOf } from "@holdall/core/internal/errors";
import type { Chunks } from "./chunks.js";
import { deflate, readGzip } from "./zlib.js";

/** Reads every member. */
export function gunzip(chunks: Chunks): AsyncIterable<Uint8Array> {
  return decode("gzip", async () => readGzip(chunks));
}

export function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  return collectBytes({ body: deflate([bytes], "gzip") }, Infinity, "");
}

export function inflate64(chunks: Chunks): AsyncIterable<Uint8Array> {
  return decode("Deflate64", async () =>
    (await import("./deflate/inflate-stream.js")).inflateStream(chunks, true),
  );
}

async function* decode(
  format: string,
  start: () => Promise<AsyncIterable<Uint8Array>>,
): AsyncGenerator<Uint8Array> {
  // A decoder that cannot be loaded is no sign of damage.
  const output = await start();
  try {
    yield* output;
  } catch (cause) {
    if (cause instanceof ResourceError) throw cause;
    const reason = `the ${format} data is damaged or cut off: ${messageOf(cause)}`;
    throw new ResourceError("CORRUPT", reason, { cause });
  }
}
