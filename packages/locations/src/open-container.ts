import type { Container } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { isBlob } from "@holdall/core/internal/containers";
import { HEAD_BYTES, openArchive } from "./archives.js";
import { openLocation } from "./open-location.js";
import type { OpenContainerOptions } from "./open-options.js";

/**
 * Opens a folder, an archive, a bucket or a URL, or an archive that is given as bytes or a stream.
 * Each "!/" steps into an archive, to a folder or another archive in it. A URL is an archive if it
 * has an archive's extension or "!/" follows it.
 */
export async function openContainer(
  source:
    | string
    | URL
    | Blob
    | Uint8Array
    | ArrayBuffer
    | Response
    | ReadableStream<Uint8Array>
    | AsyncIterable<Uint8Array>,
  options: OpenContainerOptions = {},
): Promise<Container> {
  // By their members rather than their classes, of which each realm has its own.
  const has = (member: PropertyKey): boolean => member in Object(source);
  if (has("getReader") || has(Symbol.asyncIterator))
    return (await import("./open-stream.js")).openStream(
      source as ReadableStream<Uint8Array>,
      options,
    );
  if (has("bodyUsed") && has("ok"))
    return (await import("./open-stream.js")).openResponse(source as Response, options);
  throwIfAborted(options.signal);
  if (typeof source === "string" || has("href"))
    return openLocation(source as string | URL, options);
  if (isBlob(source))
    return openArchive(source, (source as File).name ?? "", await headOf(source), options);
  if (!has("byteLength"))
    throw new TypeError(
      has("then")
        ? "a promise must be awaited before it is opened"
        : "openContainer takes a path, a URL, bytes, a Blob, a Response or a stream",
    );
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source as ArrayBuffer);
  return openArchive(bytes, "", bytes.subarray(0, HEAD_BYTES), options);
}

/** Empty if it cannot be read. The container that is then opened says why. */
async function headOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(
    await blob
      .slice(0, HEAD_BYTES)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0)),
  );
}
