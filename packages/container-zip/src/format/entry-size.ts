import type { Entry } from "./entry.js";
import { ExtraField, Method, WRAP } from "./records.js";

/** Deflate shrinks nothing by more than this. */
const BEST_RATIO = 1032;

/** Whether the content may be longer than declared by a multiple of 4 GiB, which only inflating it can show. */
export function mayHaveWrapped(entry: Entry): boolean {
  return (
    entry.compressedSize > WRAP / BEST_RATIO &&
    entry.compressionMethod === Method.Deflate &&
    (entry.isRebuilt || !entry.findExtra(ExtraField.Zip64))
  );
}

/** The declared size, and as many wraps more as the compressed size proves. */
export function leastSizeOf(entry: Entry): number {
  const size = entry.uncompressedSize;
  // Even a poor encoder does not make its input half as long again.
  const shortfall = mayHaveWrapped(entry) ? entry.compressedSize / 1.5 - size : 0;
  return shortfall > 0 ? size + WRAP * Math.ceil(shortfall / WRAP) : size;
}
