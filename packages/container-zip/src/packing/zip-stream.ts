import type { Container } from "@holdall/core";
import { toReadableStream } from "@holdall/core/internal/streams";
import type { PackOptions } from "./pack-options.js";

/**
 * A container's files as a ZIP archive, made as it is read. A file that fails errors the stream.
 * The same files give the same bytes. The container is left open.
 */
export function zipStream(
  container: Container,
  options: PackOptions = {},
): ReadableStream<Uint8Array> {
  const stopper = new AbortController();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const { encodeArchive } = await import("./encode-archive.js");
    yield* encodeArchive(container, { ...options, signal: stopper.signal });
  }
  return toReadableStream(chunks(), stopper, options.signal);
}
