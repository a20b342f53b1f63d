import { LRUCache } from "lru-cache";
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

/** What the cache itself keeps for a value: its entry, its name and what was read for it. */
const ENTRY_BYTES = 1000;
/** lru-cache allocates for all of its `max` entries at once, which a short-lived manager would feel. */
const LARGEST_ALLOCATION = 10_000;

let entriesMade = 0;

export class CacheEntry {
  /** Higher than that of every value this one was built from. */
  readonly serial = entriesMade++;
  /** Settled once, so that a hit allocates nothing. */
  readonly promise: Promise<unknown>;
  readonly revalidate: boolean;
  /** The value's bytes and the cache's own. */
  readonly size: number;
  readonly #ttlMs: number;
  #checkedAt = performance.now();

  constructor(
    readonly loader: ResourceLoader<unknown>,
    readonly reading: Reading,
    readonly value: unknown,
    weight: number,
  ) {
    const policy = typeof loader.cache === "object" ? loader.cache : {};
    this.size = Math.ceil(weight) + ENTRY_BYTES;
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

/** Values by type and name. Those that need disposing stay out of the LRU cache, so never leave for space. */
export class ResourceCache {
  hits = 0;
  misses = 0;
  readonly #byType = new Map<ResourceType<unknown>, Map<string, CacheEntry>>();
  readonly #byReading = new Map<Reading, CacheEntry>();
  #evictable: LRUCache<CacheEntry, true> | undefined;
  readonly #maxBytes: number;
  readonly #maxEntries: number;
  #bytes = 0;

  constructor(
    options: CacheOptions,
    private readonly graph: DependencyGraph,
    private readonly dispose: (entry: CacheEntry) => void,
  ) {
    const maxBytes = limitOption("cache.maxBytes", options.maxBytes, 256 * 1024 * 1024);
    this.#maxBytes = Math.min(maxBytes, Number.MAX_SAFE_INTEGER);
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
    this.#evictable?.get(entry);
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
    if (!loader.dispose) (this.#evictable ??= this.#createEvictable()).set(entry, true);
    // Values that cannot leave use up room too, of which lru-cache knows nothing.
    while (this.#isOverfull() && this.#evictable?.size) this.#evictable.pop();
  }

  /** Drops what these readings gave and all that was built from it, even if still loading. */
  invalidate(readings: Iterable<Reading>): void {
    const dropped: CacheEntry[] = [];
    for (const reading of reach(readings, "dependants")) {
      reading.stale = true;
      const entry = this.#byReading.get(reading);
      if (entry) dropped.push(entry);
    }
    for (const entry of dropped) if (!this.#evictable?.delete(entry)) this.#forget(entry);
    // Dependants first, since they may still use what they were built from.
    for (const entry of dropped.sort((a, b) => b.serial - a.serial)) this.dispose(entry);
  }

  #createEvictable(): LRUCache<CacheEntry, true> {
    return new LRUCache<CacheEntry, true>({
      max: this.#maxEntries <= LARGEST_ALLOCATION ? this.#maxEntries : 0,
      maxSize: this.#maxBytes,
      sizeCalculation: (_, entry) => entry.size,
      dispose: (_, entry) => this.#forget(entry),
    });
  }

  #isOverfull(): boolean {
    return this.#bytes > this.#maxBytes || this.#byReading.size > this.#maxEntries;
  }

  #forget(entry: CacheEntry): void {
    const { loader, reading } = entry;
    const byName = this.#byType.get(loader.type);
    if (byName?.get(reading.name) === entry) byName.delete(reading.name);
    this.#byReading.delete(reading);
    this.#bytes -= entry.size;
    this.graph.release(reading);
  }
}
