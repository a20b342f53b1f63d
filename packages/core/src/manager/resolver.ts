import { throwIfAborted } from "../async/abort.js";
import type { Background } from "../async/background.js";
import { CacheEntry, ResourceCache, type CacheOptions } from "../cache/cache.js";
import type { Container } from "../containers/container.js";
import { isChangedIn } from "../containers/traits.js";
import { pendingTransactions } from "../containers/transactions.js";
import { DependencyGraph, reach, type Reading } from "../cache/dependency-graph.js";
import { lendResource } from "./lend-resource.js";
import { Load, LoadsInFlight } from "./load.js";
import type { LoaderRegistry } from "../loaders/loader-registry.js";
import type { DependencyOptions, ResourceLoader } from "../loaders/loader.js";
import { normalizeName, resolveName } from "../names/names.js";
import { resolveReference } from "../names/references.js";
import type { LateGetter, OpenResource } from "./open-resource.js";
import { ResourceError, quote, toResourceError } from "../errors/resource-error.js";
import type { ResourceType } from "../loaders/resource-type.js";
import { findOutdated } from "../cache/revalidation.js";
import { traceLoad } from "./tracing.js";

/** `withResource` borrows a resource just as a loader without a type would. */
type Borrower = Pick<ResourceLoader<unknown>, "load"> & Partial<ResourceLoader<unknown>>;

/** Gets from a name and a loader to a value: by the cache, a load in flight or a new load. */
export class Resolver {
  readonly cache: ResourceCache;
  readonly graph: DependencyGraph;
  readonly #inFlight = new LoadsInFlight();
  /** Revalidations. They are kept apart from loads because they give no value. */
  readonly #checks = new LoadsInFlight();
  readonly #getLater: LateGetter = async (name, type, signal) =>
    this.#getAgain(name, this.loaders.choose(name, type), signal) as never;
  #isClosed = false;

  constructor(
    private readonly container: Container,
    private readonly loaders: LoaderRegistry,
    private readonly background: Background,
    private readonly maxResourceBytes: number,
    cacheOptions: CacheOptions,
  ) {
    this.graph = new DependencyGraph(container.ignoreCase ?? false);
    this.cache = new ResourceCache(cacheOptions, this.graph, ({ loader, reading, value }) =>
      this.#dispose(loader, reading.name, value),
    );
  }

  /** The cached value, unless a batch of the caller's has changed a file that it was built from. */
  findCached(type: ResourceType<unknown>, name: string): CacheEntry | undefined {
    const entry = this.cache.find(type, name);
    const transactions = pendingTransactions();
    if (!entry || transactions.length === 0) return entry;
    for (const reading of reach([entry.reading], "dependencies"))
      if (isChangedIn(transactions, this.container, reading.name)) return undefined;
    return entry;
  }

  get(
    name: string,
    loader: ResourceLoader<unknown>,
    signal: AbortSignal | undefined,
    asker?: Reading,
  ): Promise<unknown> {
    const entry = this.findCached(loader.type, name);
    if (entry?.isFresh) {
      if (asker) this.graph.link(asker, entry.reading);
      return this.cache.use(entry);
    }
    if (entry?.revalidate) return this.#getRevalidated(entry, signal, asker);
    if (entry) {
      this.cache.invalidate([entry.reading]);
      this.container.refresh?.();
    }

    let load = this.#inFlight.findShared(loader.type, name);
    if (load) this.cache.hits++;
    else this.cache.misses++;
    load ??= this.#start(name, loader, Boolean(loader.cache));
    if (asker) this.graph.link(asker, load.reading);
    // The file may have changed since that load opened it, so a late caller has it checked.
    if (load.hasStarted && checksEveryUse(loader))
      return load.join(signal).then(() => this.#getAgain(name, loader, signal, asker));
    return load.join(signal);
  }

  /** For a value that will reach nobody. One that is cached stays the cache's to dispose. */
  abandon(name: string, loader: ResourceLoader<unknown>, value: unknown): void {
    if (!loader.cache) this.#dispose(loader, name, value);
  }

  loadUncached(
    name: string,
    borrower: Borrower,
    signal: AbortSignal | undefined,
  ): Promise<unknown> {
    return this.#start(name, borrower, false).join(signal);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.#inFlight.cancelAll(), this.#checks.cancelAll()]);
    this.cache.invalidate(this.graph.readings());
  }

  #start(name: string, borrower: Borrower, isCached: boolean): Load {
    const { label } = this.container;
    const reading = this.graph.begin(name, borrower.type);
    const load: Load = new Load(reading, { resourceName: name, container: label }, () =>
      traceLoad({ name, type: borrower.type?.name, container: label }, () =>
        this.#run(load, borrower, isCached),
      ),
    );
    this.#inFlight.add(load, isCached);
    return load;
  }

  async #run(load: Load, borrower: Borrower, isCached: boolean): Promise<unknown> {
    const { reading, place, cancellation } = load;
    load.hasStarted = true;
    const discard = (value: unknown): void => this.#dispose(borrower, reading.name, value);
    let resource: OpenResource | undefined;
    try {
      const value = await lendResource({
        container: this.container,
        background: this.background,
        maxBytes: this.maxResourceBytes,
        reading,
        place,
        cancellation,
        discard,
        use: (lent) => borrower.load((resource = lent)),
        getLater: this.#getLater,
        getDependency: (...request) => this.#getDependency(load, ...request),
      });
      try {
        if (cancellation.error) throw cancellation.error;
        this.#keepPrivate(load);
        const loader = borrower as ResourceLoader<unknown>;
        if (isCached)
          this.cache.add(new CacheEntry(loader, reading, value, weigh(loader, value, resource!)));
      } catch (error) {
        discard(value);
        throw toResourceError(error, "LOAD_FAILED", place);
      }
      reading.state = "loaded";
      return value;
    } catch (error) {
      this.#keepPrivate(load);
      throw error;
    } finally {
      if (reading.state === "loading") reading.state = "failed";
      this.#inFlight.remove(load);
      this.graph.release(reading);
    }
  }

  /** What a batch has not stored yet is never cached, nor is anything that is built from it. */
  #keepPrivate({ transactions, reading }: Load): void {
    if (isChangedIn(transactions, this.container, reading.name)) this.cache.invalidate([reading]);
  }

  async #getDependency(
    { reading, cancellation }: Load,
    relativeName: string,
    type: ResourceType<unknown>,
    options?: DependencyOptions,
  ): Promise<unknown> {
    if (reading.state !== "loading") {
      throw new ResourceError(
        "CLOSED",
        "a resource cannot load dependencies after its loader has returned",
      );
    }
    throwIfAborted(cancellation.signal);
    const name = options?.asReference
      ? resolveReference(reading.name, relativeName)
      : normalizeName(resolveName(reading.name, relativeName), this.container.label);
    const loader = this.loaders.choose(name, type);
    this.#refuseCycle(reading, name, loader.type);
    return this.get(name, loader, cancellation.signal, reading);
  }

  #refuseCycle(asker: Reading, name: string, type: ResourceType<unknown>): void {
    const cycle = this.graph.findCycle(asker, name, type);
    if (cycle)
      throw new ResourceError(
        "CYCLE",
        `the dependencies form a cycle: ${cycle.map(quote).join(" → ")}`,
      );
  }

  async #getRevalidated(
    entry: CacheEntry,
    signal: AbortSignal | undefined,
    asker?: Reading,
  ): Promise<unknown> {
    const { loader, reading } = entry;
    const running = this.#checks.findShared(loader.type, reading.name);
    const check = running?.reading === reading ? running : this.#startCheck(entry);
    await check.join(signal);
    if (this.findCached(loader.type, reading.name) !== entry)
      return this.#getAgain(reading.name, loader, signal, asker);
    if (asker) this.graph.link(asker, reading);
    return this.cache.use(entry);
  }

  /** After a wait, in which anything may have changed. */
  #getAgain(
    name: string,
    { type }: ResourceLoader<unknown>,
    signal: AbortSignal | undefined,
    asker?: Reading,
  ): Promise<unknown> {
    const place = { resourceName: name, container: this.container.label };
    throwIfAborted(signal, place);
    if (this.#isClosed) throw new ResourceError("CLOSED", "the manager was closed", place);
    if (asker) this.#refuseCycle(asker, name, type);
    return this.get(name, this.loaders.choose(name, type), signal, asker);
  }

  #startCheck(entry: CacheEntry): Load {
    const place = { resourceName: entry.reading.name, container: this.container.label };
    const check = new Load(entry.reading, place, async ({ cancellation }) => {
      try {
        const outdated = await cancellation.race(
          findOutdated(this.container, entry.reading, cancellation.options),
        );
        this.cache.invalidate(outdated);
        entry.renew();
      } catch (error) {
        throw toResourceError(error, "IO", place);
      } finally {
        this.#checks.remove(check);
      }
    });
    this.#checks.add(check, true);
    return check;
  }

  #dispose(borrower: Borrower, resourceName: string, value: unknown): void {
    if (!borrower.dispose) return;
    this.background.run(
      () => borrower.dispose?.(value),
      (error) => toResourceError(error, "IO", { resourceName, container: this.container.label }),
    );
  }
}

function checksEveryUse({ cache }: ResourceLoader<unknown>): boolean {
  return typeof cache === "object" && cache.revalidate === true && !cache.ttlMs;
}

function weigh(loader: ResourceLoader<unknown>, value: unknown, resource: OpenResource): number {
  const size = loader.sizeOf ? loader.sizeOf(value) : resource.bytesRead;
  if (!Number.isFinite(size) || size < 0)
    throw new TypeError(`sizeOf gave ${size}, which is not a number of bytes`);
  return Math.ceil(size);
}
