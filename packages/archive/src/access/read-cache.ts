import type { AbortOptions, RandomAccess } from "@holdall/core";
import { ReadAhead } from "./read-ahead.js";

/** A view of `file` that makes many small reads cheap. `tail` is its last bytes, if they have been read. */
export async function withReadCache(
  file: RandomAccess,
  lifetime: AbortOptions,
  tail?: Uint8Array,
): Promise<RandomAccess> {
  if (!file.remote) return new ReadAhead(file);
  return new (await import("./paged-reader.js")).PagedReader(file, lifetime, tail);
}
