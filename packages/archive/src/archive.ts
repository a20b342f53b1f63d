import {
  ResourceError,
  type AbortOptions,
  type RandomAccess,
  type ResourceInfo,
} from "@holdall/core";
import type { NameIndex } from "./name-index.js";

/** A small entry comes whole. For another, this is the way to start its stream. */
export type EntryContent = Uint8Array | ((signal: AbortSignal) => AsyncIterable<Uint8Array>);

export type InPlace = Required<Pick<RandomAccess, "read" | "chunks">>;

/** One version of an archive, with its index read. Each format implements this. */
export interface Archive<Entry> {
  /** The archive's bytes. Closing them closes the archive. */
  readonly file: RandomAccess;
  readonly names: NameIndex<Entry>;
  sizeOf(entry: Entry): number;
  offsetOf(entry: Entry): number;
  versionOf(entry: Entry): string;
  detailsOf(entry: Entry): Pick<ResourceInfo, "modified" | "mode">;
  read(name: string, entry: Entry, options?: AbortOptions): Promise<EntryContent>;
  /** An entry's bytes where they lie, or `UNSUPPORTED`. */
  readInPlace(entry: Entry, options?: AbortOptions): Promise<InPlace>;
  /** Reads an entry's header again, for a source that has no other way to tell of a change. */
  stillLists(entry: Entry): Promise<boolean>;
}

export function corrupt(reason: string, cause?: unknown): ResourceError {
  return new ResourceError("CORRUPT", reason, { cause });
}
