import type { ResourceType } from "./resource-type.js";

/**
 * With `ttlMs` a value expires. With `revalidate` it is checked against the container before each
 * use. With both, it is checked once it is `ttlMs` old.
 */
export type CachePolicy = boolean | { readonly ttlMs?: number; readonly revalidate?: boolean };

/** Turns bytes into values of one type. */
export interface ResourceLoader<T> {
  readonly type: ResourceType<T>;
  readonly cache: CachePolicy;
  /** Endings such as ".xml" that choose this loader when no type is given. */
  readonly extensions?: readonly string[];
  /** Loaders that `load` relies on. Each is registered too, unless its type has one already. */
  readonly requires?: readonly ResourceLoader<unknown>[];
  load(resource: Resource): NoInfer<T> | Promise<NoInfer<T>>;
  /** A string is stored as UTF-8. */
  save?(value: NoInfer<T>): Uint8Array | string | Promise<Uint8Array | string>;
  /** The value's weight in the cache. By default, the bytes read. */
  sizeOf?(value: NoInfer<T>): number;
  /** Called once for a cached value, on invalidation or close. */
  dispose?(value: NoInfer<T>): void | Promise<void>;
}

export interface DependencyOptions {
  /** The name is a URL reference, as in an `href`, and is resolved as by `resolveReference`. */
  asReference?: boolean | undefined;
}

/** An open file, lent until the loader returns. The manager closes it. */
export interface Resource {
  readonly name: string;
  readonly size?: number | undefined;
  readonly mediaType?: string | undefined;
  readonly signal: AbortSignal;
  /** Streams the content once, free of `maxResourceBytes`. */
  chunks(): AsyncIterable<Uint8Array>;
  bytes(): Promise<Uint8Array>;
  /** Decodes by `encoding`, else a byte-order mark, else the HTTP charset, else as UTF-8. */
  text(options?: { encoding?: string | undefined }): Promise<string>;
  /** Loads a dependency, named relative to this resource or, with a leading "/", to the root. */
  getResource<U>(
    relativeName: string,
    type: ResourceType<U>,
    options?: DependencyOptions,
  ): Promise<U>;
}

/** The key of a method that a loader has if it reads gzip by itself. It gives what to store under a name. */
export const GZIP_IF_DUE = Symbol("gzipIfDue");

export interface ReadsGzip {
  [GZIP_IF_DUE](saved: Uint8Array, name: string, value: unknown): Promise<Uint8Array>;
}

/** The key of a method that may still refuse what a synchronous `save` has given. */
export const CHECK_SAVED = Symbol("checkSaved");

export interface ChecksSaved {
  [CHECK_SAVED](saved: Uint8Array | string): Promise<void>;
}
