import type { AbortOptions, RandomAccess } from "@holdall/core";
import { PagedReader } from "./paged-reader.js";
import { ReadAhead } from "./read-ahead.js";

/** A view of `file` that makes many small reads cheap. `tail` is its last bytes, if they have been read. */
export function withReadCache(
  file: RandomAccess,
  lifetime: AbortOptions,
  tail?: Uint8Array,
): RandomAccess {
  return file.remote ? new PagedReader(file, lifetime, tail) : new ReadAhead(file);
}
