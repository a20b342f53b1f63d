import { throwIfAborted, type AbortOptions } from "../async/abort.js";
import { ResourceError } from "../errors/resource-error.js";
import type { RandomAccess } from "./container.js";

const CHUNK_BYTES = 512 * 1024;

export function accessBytes(bytes: Uint8Array, version?: string): RandomAccess {
  return {
    size: bytes.length,
    version,
    read: async (offset, length) => bytes.subarray(offset, offset + length),
  };
}

/** Reads a range that the file itself has named, and which may therefore lie anywhere. */
export async function readRange(
  file: RandomAccess,
  offset: number,
  length: number,
  options?: AbortOptions,
): Promise<Uint8Array> {
  checkRange(file, offset, length);
  const bytes = await file.read(offset, length, options);
  if (bytes.length === length) return bytes;
  const reason = `the archive gave ${bytes.length} bytes where ${length} were expected`;
  throw new ResourceError("CORRUPT", reason);
}

export function checkRange(file: { readonly size: number }, offset: number, length: number): void {
  if (offset < 0 || length < 0 || offset + length > file.size)
    throw new ResourceError("CORRUPT", "the archive refers to bytes that lie outside it");
}

/** The chunks still belong to `file`. */
export async function* streamRange(
  file: RandomAccess,
  offset: number,
  length: number,
  signal?: AbortSignal,
  chunkBytes = CHUNK_BYTES,
): AsyncGenerator<Uint8Array> {
  if (length <= 0) return;
  if (file.chunks) return yield* file.chunks(offset, length, { signal });
  for (let done = 0; done < length; done += chunkBytes) {
    throwIfAborted(signal);
    yield await readRange(file, offset + done, Math.min(chunkBytes, length - done), { signal });
  }
}
