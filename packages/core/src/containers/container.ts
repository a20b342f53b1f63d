import type { AbortOptions } from "../async/abort.js";

export type { AbortOptions };

export type StopWatching = () => Promise<void>;

/**
 * A place that holds named bytes. Only `open` is required; the rest are capabilities.
 * Every method may be called while others run, and fails with a `ResourceError`.
 */
export interface Container {
  /** Names the container in messages. Never holds a credential or a query string. */
  readonly label: string;
  /** True if names that differ only in letter case reach the same file. */
  readonly ignoreCase?: boolean;
  /** Fails with `NOT_FOUND` only if the container works and has no such file. */
  open(name: string, options?: AbortOptions): Promise<ResourceStream>;
  /** Files only. Every listed name opens. */
  list?(options?: AbortOptions): Promise<string[]>;
  /** What is known of a file, without reading its content. Fails with `NOT_FOUND` as `open` does. */
  stat?(name: string, options?: AbortOptions): Promise<ResourceInfo>;
  /** Whether `open` would still give this `version`. False for a file that is gone. */
  isCurrent?(name: string, version: string, options?: AbortOptions): Promise<boolean>;
  openRandomAccess?(name: string, options?: AbortOptions): Promise<RandomAccess>;
  /** Stores the bytes whole or not at all. */
  write?:
    | { method(name: string, bytes: Uint8Array, options?: AbortOptions): Promise<void> }["method"]
    | undefined;
  /** Fails with `NOT_FOUND` if there is no such file. */
  remove?: { method(name: string, options?: AbortOptions): Promise<void> }["method"] | undefined;
  // Those two are methods that may be `undefined`, as a read-only archive's are under exactOptionalPropertyTypes.

  /** Resolves once watching. `onError` hears of failures that come later. */
  watch?(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching>;
  /** The same names, in the order that is cheapest to read them in. A batch asks for this. */
  orderForReading?(names: readonly string[], options?: AbortOptions): Promise<readonly string[]>;
  /** Called on invalidation and expiry: what the container remembers of its source may be out of date. */
  refresh?(): void;
  /** May be called more than once. */
  close?(): Promise<void>;
}

/** A container leaves out what it does not know. */
export interface ResourceInfo {
  size?: number | undefined;
  modified?: Date | undefined;
  /** The Unix permission bits, such as 0o755. */
  mode?: number | undefined;
  mediaType?: string | undefined;
  /** A version that `isCurrent` understands. */
  version?: string | undefined;
}

export interface ResourceStream {
  /** The reader owns these bytes, and each chunk: it may keep or change them. */
  body: Uint8Array | AsyncIterable<Uint8Array>;
  /** The exact length of the body, if known. */
  size?: number | undefined;
  mediaType?: string | undefined;
  /** Any text that changes when the content does. */
  version?: string | undefined;
  /** The manager calls this exactly once, whatever happens. */
  close?(): void | Promise<void>;
}

/** A file that is read in parts. Callers stay within `size` and do not change what they get. */
export interface RandomAccess {
  readonly size: number;
  readonly version?: string | undefined;
  /** True if each read is a round trip, so that few large reads beat many small ones. */
  readonly remote?: boolean;
  /** @internal For a remote file: how much is worth fetching at the least. */
  readonly pageBytes?: number | undefined;
  /** Gives exactly `length` bytes. */
  read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array>;
  /** Streams a long range, where that is cheaper than a run of reads. */
  chunks?(offset: number, length: number, options?: AbortOptions): AsyncIterable<Uint8Array>;
  close?(): void | Promise<void>;
}
