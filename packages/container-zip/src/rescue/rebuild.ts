import { concatBytes } from "@holdall/core/internal/containers";
import { Entry } from "../format/entry.js";

/** Entries for central headers that were made here. */
export function toEntries(headers: readonly Uint8Array[]): Entry[] {
  const directory = concatBytes(headers);
  let end = 0;
  return headers.map(({ length }) => new Entry(directory, (end += length) - length, 0, true));
}
