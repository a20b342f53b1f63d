import { RecencyList } from "./recency-list.js";
import { reach, type DependencyGraph, type Reading } from "./dependency-graph.js";
import { limitOption } from "../errors/limits.js";
import type { ResourceLoader } from "../loaders/loader.js";
import type { ResourceType } from "../loaders/resource-type.js";

export interface CacheOptions {
  /** Default: 256 MiB. */
  maxBytes?: number;
  /** Default: 100,000. */
  maxEntries?: number;
}

export interface CacheStats {
  /** Requests for a cacheable value that needed no load of their own. */
  readonly hits: number;
  /** Requests through `getResource` that started a load. */
  readonly misses: number;
  readonly entries: number;
  readonly bytes: number;
}

let entriesMade = 0;

export class CacheEntry {
  /** Higher than that of every value this one was built from. */
  readonly serial = entriesMade++;
  /** Settled once, so that a hit allocates nothing. */
  readonly promise: Promise<unknown>;
  readonly revalidate: boolean;
  older: CacheEntry | undefined = undefined;
  newer: CacheEntry | undefined = undefined;
  readonly #ttlMs: number;
  #checkedAt = performance.now();

  constructor(
    readonly loader: ResourceLoader<unknown>,
    readonly reading: Reading,
    readonly value: unknown,
    readonly size: number,
  ) {
    const policy = typeof loader.cache === "object" ? loader.cache : {};
    this.promise = Promise.resolve(value);
    this.revalidate = policy.revalidate ?? false;
    this.#ttlMs = policy.ttlMs ?? (this.revalidate ? 0 : Infinity);
  }

  /** Whether the value may be used without asking the container. */
  get isFresh(): boolean {
    return this.#ttlMs === Infinity || performance.now() - this.#checkedAt < this.#ttlMs;
  }

  renew(): void {
    this.#checkedAt = performance.now();
  }
}

/** Values by type and name. Those that need disposing stay out of the LRU list, so never leave for space. */
export class ResourceCache {
  hits = 0;
  misses = 0;
  readonly #byType = new Map<ResourceType<unknown>, Map<string, CacheEntry>>();
  readonly #byReading = new Map<Reading, CacheEntry>();
  readonly #evictable = new RecencyList<CacheEntry>();
  readonly #maxBytes: number;
  readonly #maxEntries: number;
  #bytes = 0;

  constructor(
    options: CacheOptions,
    private readonly graph: DependencyGraph,
    private readonly dispose: (entry: CacheEntry) => void,
  ) {
    this.#maxBytes = limitOption("cache.maxBytes", options.maxBytes, 256 * 1024 * 1024);
    this.#maxEntries = limitOption("cache.maxEntries", options.maxEntries, 100_000);
  }

  get stats(): CacheStats {
    return {
      hits: this.hits,
      misses: this.misses,
      entries: this.#byReading.size,
      bytes: this.#bytes,
    };
  }

  find(type: ResourceType<unknown>, name: string): CacheEntry | undefined {
    return this.#byType.get(type)?.get(name);
  }

  use(entry: CacheEntry): Promise<unknown> {
    this.hits++;
    if (this.#evictable.remove(entry)) this.#evictable.add(entry);
    return entry.promise;
  }

  add(entry: CacheEntry): void {
    const { loader, reading } = entry;
    // A stale value is never served again, but one that needs disposing must be remembered.
    if (!loader.dispose && (reading.stale || entry.size > this.#maxBytes)) return;
    if (!reading.stale) {
      const byName = this.#byType.get(loader.type) ?? new Map<string, CacheEntry>();
      this.#byType.set(loader.type, byName.set(reading.name, entry));
    }
    reading.holders++;
    this.#byReading.set(reading, entry);
    this.#bytes += entry.size;
    if (!loader.dispose) this.#evictable.add(entry);
    this.#makeRoom();
  }

  /** Drops what these readings gave and all that was built from it, even if still loading. */
  invalidate(readings: Iterable<Reading>): void {
    const dropped: CacheEntry[] = [];
    for (const reading of reach(readings, "dependants")) {
      reading.stale = true;
      const entry = this.#byReading.get(reading);
      if (entry) dropped.push(entry);
    }
    for (const entry of dropped) this.#remove(entry);
    // Dependants first, since they may still use what they were built from.
    for (const entry of dropped.sort((a, b) => b.serial - a.serial)) this.dispose(entry);
  }

  #makeRoom(): void {
    while (this.#bytes > this.#maxBytes || this.#byReading.size > this.#maxEntries) {
      const oldest = this.#evictable.oldest;
      if (!oldest) return;
      this.#remove(oldest);
    }
  }

  #remove(entry: CacheEntry): void {
    const { loader, reading } = entry;
    const byName = this.#byType.get(loader.type);
    if (byName?.get(reading.name) === entry) byName.delete(reading.name);
    this.#byReading.delete(reading);
    this.#evictable.remove(entry);
    this.#bytes -= entry.size;
    this.graph.release(reading);
  }
}
