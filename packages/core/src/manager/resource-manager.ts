/// <reference lib="esnext.disposable" preserve="true" />
import { Cancellation, raceAbort, throwIfAborted } from "../async/abort.js";
import { Background } from "../async/background.js";
import {
  BytesResource,
  TextLoader,
  TextResource,
  bytesLoader,
} from "../loaders/built-in-loaders.js";
import { JsonLoader, JsonResource } from "../loaders/json-loader.js";
import type { CacheOptions, CacheStats } from "../cache/cache.js";
import { ChangeFeed } from "../containers/change-feed.js";
import type {
  AbortOptions,
  Container,
  ResourceInfo,
  StopWatching,
} from "../containers/container.js";
import { infoOf, isFound } from "../containers/exists.js";
import { readOnly } from "../containers/read-only.js";
import { isChangedIn, type ChangeOptions } from "../containers/traits.js";
import { currentTransactions } from "../containers/transactions.js";
import { KeyedQueue } from "../async/keyed-queue.js";
import { limitOption } from "../errors/limits.js";
import { LoaderRegistry } from "../loaders/loader-registry.js";
import type { Resource, ResourceLoader } from "../loaders/loader.js";
import { normalizeName } from "../names/names.js";
import type { BatchOptions } from "./batch.js";
import { handled } from "./open-resource.js";
import { Resolver } from "./resolver.js";
import {
  ResourceError,
  toResourceError,
  type ResourceErrorCode,
} from "../errors/resource-error.js";
import type { ResourceType } from "../loaders/resource-type.js";
import { serialize } from "../loaders/serialize.js";

export interface ResourceManagerOptions<Values extends readonly unknown[] = readonly unknown[]> {
  loaders?: { readonly [Index in keyof Values]: ResourceLoader<Values[Index]> };
  cache?: CacheOptions;
  limits?: {
    /** The most that `bytes()` and `text()` buffer. Default: 512 MiB. */
    maxResourceBytes?: number;
  };
  /**
   * Hears of failures that have no caller: in `dispose`, a watcher or a listener.
   * Without it, `close()` rejects with the first of them.
   */
  onError?: (error: ResourceError) => void;
}

/**
 * Gives typed values by name, from a container that it owns.
 * `Values` is inferred, and serves only to check each of `loaders` against its own type.
 */
export class ResourceManager<const Values extends readonly unknown[] = readonly unknown[]> {
  readonly #container: Container;
  readonly #loaders = new LoaderRegistry();
  readonly #resolver: Resolver;
  readonly #background: Background;
  readonly #saves = new KeyedQueue();
  readonly #changes = new ChangeFeed((feed) => this.#watchContainer(feed));
  readonly #lifetime = new Cancellation();
  #closing: Promise<void> | undefined;

  constructor(container: Container, options: ResourceManagerOptions<Values> = {}) {
    if (typeof container?.open !== "function")
      throw new TypeError(
        `a ResourceManager needs a container${container instanceof Promise ? "; await this promise first" : ""}`,
      );
    const maxBytes = limitOption(
      "limits.maxResourceBytes",
      options.limits?.maxResourceBytes,
      512 * 1024 * 1024,
    );
    this.#container = container;
    this.#background = new Background(options.onError);
    this.#resolver = new Resolver(
      container,
      this.#loaders,
      this.#background,
      maxBytes,
      options.cache ?? {},
    );
    const loaders: readonly ResourceLoader<unknown>[] = options.loaders ?? [];
    for (const loader of [bytesLoader, new TextLoader(), new JsonLoader(), ...loaders])
      this.#loaders.add(loader);
  }

  get stats(): CacheStats {
    return this.#resolver.cache.stats;
  }

  /** A second loader for a type replaces the first and drops that type's cached values. */
  addResourceLoader<T>(loader: ResourceLoader<T>): this {
    const { cache, graph } = this.#resolver;
    this.#loaders.add(loader);
    cache.invalidate(graph.readings().filter(({ type }) => type === loader.type));
    return this;
  }

  getResourceLoader<T>(type: ResourceType<T>): ResourceLoader<T> | undefined {
    return this.#loaders.get(type);
  }

  /** The cached value if the loader's policy allows, else a load. With no type, the extension decides. */
  getResource<T = unknown>(
    name: string,
    type?: ResourceType<T>,
    options?: AbortOptions,
  ): Promise<T> {
    const resolver = this.#resolver;
    const signal = options?.signal;
    // Only normalised names are cached, so a hit needs none of the checks below.
    const entry = type && resolver.findCached(type, name);
    if (entry?.isFresh && !signal?.aborted && !this.#closing)
      return resolver.cache.use(entry) as Promise<T>;

    return this.#withName(name, "LOAD_FAILED", signal, (name) =>
      resolver.get(name, this.#loaders.choose(name, type), signal),
    ) as Promise<T>;
  }

  /** Always loads, and neither reads nor fills the cache. The caller owns the value. */
  loadResource<T = unknown>(
    name: string,
    type?: ResourceType<T>,
    { signal }: AbortOptions = {},
  ): Promise<T> {
    return this.#withName(name, "LOAD_FAILED", signal, (name) =>
      this.#resolver.loadUncached(name, this.#loaders.choose(name, type), signal),
    ) as Promise<T>;
  }

  /** The cached value, unless it has expired. It is not revalidated. */
  peekResource<T>(name: string, type: ResourceType<T>): T | undefined {
    const registered = this.#loaders.get(type)?.type ?? type;
    const entry = this.#resolver.findCached(registered, normalizeName(name, this.#container.label));
    return entry && !this.#closing && (entry.isFresh || entry.revalidate)
      ? (entry.value as T)
      : undefined;
  }

  getBytes(name: string, options?: AbortOptions): Promise<Uint8Array> {
    return this.getResource(name, BytesResource, options);
  }

  getText(name: string, options?: AbortOptions): Promise<string> {
    return this.getResource(name, TextResource, options);
  }

  getJson(name: string, options?: AbortOptions): Promise<unknown> {
    return this.getResource(name, JsonResource, options);
  }

  /** Lends `use` a resource for streaming, then closes it. */
  withResource<T>(
    name: string,
    use: (resource: Resource) => T | Promise<T>,
    { signal }: AbortOptions = {},
  ): Promise<T> {
    return this.#withName(name, "LOAD_FAILED", signal, (name) =>
      this.#resolver.loadUncached(name, { load: use }, signal),
    ) as Promise<T>;
  }

  /** Values by name, in name order. The first failure stops the batch, unless `onFailure` is given. */
  async getResources<T = unknown>(
    globOrNames: string | Iterable<string>,
    type?: ResourceType<T>,
    options: BatchOptions = {},
  ): Promise<Map<string, T>> {
    this.#checkUsable(options.signal);
    const names =
      typeof globOrNames === "string"
        ? await this.listResources(globOrNames, options)
        : [...new Set(globOrNames)].sort();
    try {
      const { runBatch } = await import("./batch.js");
      return await runBatch(
        (await this.#container.orderForReading?.(names, { signal: options.signal })) ?? names,
        (name, signal) => this.getResource(name, type, { signal }),
        (name, value) => this.#resolver.abandon(name, this.#loaders.choose(name, type), value),
        options,
      );
    } catch (error) {
      await this.#background.awaitStragglers();
      throw error instanceof ResourceError ? error : this.#explain(error, "LOAD_FAILED");
    }
  }

  async listResources(glob?: string, { signal }: AbortOptions = {}): Promise<string[]> {
    try {
      this.#checkUsable(signal);
      if (!this.#container.list)
        throw new ResourceError("UNSUPPORTED", "this container cannot list its files");
      const listing = raceAbort(this.#container.list({ signal }), signal);
      const names = await raceAbort(listing, this.#lifetime.signal);
      if (glob === undefined) return names.toSorted();
      const { matchNames } = await import("../names/glob.js");
      return matchNames(names, glob, this.#container.ignoreCase);
    } catch (error) {
      throw this.#explain(error, "IO");
    }
  }

  /** What the container knows of a file. One without `stat` has the file opened and closed. */
  statResource(name: string, { signal }: AbortOptions = {}): Promise<ResourceInfo> {
    return this.#withName(name, "IO", signal, (name) =>
      raceAbort(
        raceAbort(infoOf(this.#container, name, { signal }), signal),
        this.#lifetime.signal,
      ).catch((error: unknown) => Promise.reject(this.#explain(error, "IO", name))),
    );
  }

  /** False for `NOT_FOUND` alone. Any other failure rejects. */
  hasResource(name: string, options?: AbortOptions): Promise<boolean> {
    return isFound(this.statResource(name, options));
  }

  /** Stores the value as it is now. Saves to one name land in call order. */
  saveResource<T>(
    name: string,
    type: ResourceType<T>,
    value: NoInfer<T>,
    { signal }: AbortOptions = {},
  ): Promise<void> {
    return this.#withName(name, "SAVE_FAILED", signal, (name) => {
      const write = this.#container.write?.bind(this.#container);
      if (!write) throw readOnly();
      const bytes = handled(serialize(this.#loaders.choose(name, type), value, name));
      return this.#change(name, signal, async (options) =>
        write(name, await raceAbort(bytes, signal), options),
      );
    });
  }

  /** Takes its turn among the saves to that name. */
  removeResource(name: string, { signal }: AbortOptions = {}): Promise<void> {
    return this.#withName(name, "SAVE_FAILED", signal, (name) => {
      const remove = this.#container.remove?.bind(this.#container);
      if (remove) return this.#change(name, signal, (options) => remove(name, options));
      if (!this.#container.write) throw readOnly();
      throw new ResourceError("UNSUPPORTED", "this container cannot remove files");
    });
  }

  /** Drops a name and what was built from it or, with no name, everything. */
  invalidate(name?: string): void {
    const { cache, graph } = this.#resolver;
    this.#container.refresh?.();
    cache.invalidate(
      graph.readings(name === undefined ? name : normalizeName(name, this.#container.label)),
    );
  }

  /** Keeps the cache in step with the container, and tells `listener` of each changed name. */
  async watch(listener: (name: string) => unknown = () => {}): Promise<StopWatching> {
    try {
      this.#checkUsable(undefined);
      return await this.#changes.subscribe(listener, (error) =>
        this.#background.report(this.#explain(error, "IO")),
      );
    } catch (error) {
      throw this.#explain(error, "IO");
    }
  }

  /** Aborts loads, lets saves finish, disposes values and closes the container. */
  close(): Promise<void> {
    if (this.#closing) return this.#closing.catch(() => {});
    this.#lifetime.cancel(new ResourceError("CLOSED", "the manager was closed"));
    // Deferred, so that code which the shutdown calls already finds the manager closed.
    return (this.#closing = Promise.resolve().then(() => this.#shutDown()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #change(
    name: string,
    signal: AbortSignal | undefined,
    apply: (options: ChangeOptions) => Promise<void>,
  ): Promise<void> {
    const transactions = currentTransactions();
    const invalidate = (): void => this.invalidate(name);
    return this.#saves.run(this.#resolver.graph.keyOf(name), async () => {
      try {
        await apply({ signal, transactions });
      } catch (error) {
        throw this.#explain(error, "SAVE_FAILED", name);
      } finally {
        invalidate();
        // Until a batch ends, callers outside it go on reading and caching the old file.
        if (isChangedIn(transactions, this.#container, name))
          for (const transaction of transactions) transaction.onEnd(invalidate);
      }
    });
  }

  async #shutDown(): Promise<void> {
    const explain = (error: unknown): ResourceError => this.#explain(error, "IO");
    this.#background.run(() => this.#changes.close(), explain);
    await Promise.all([this.#resolver.close(), this.#saves.drain()]);
    const unheard = await this.#background.finish();
    try {
      await this.#container.close?.();
    } catch (error) {
      throw unheard ?? explain(error);
    }
    if (unheard) throw unheard;
  }

  async #watchContainer(feed: ChangeFeed): Promise<StopWatching> {
    if (!this.#container.watch)
      throw new ResourceError("UNSUPPORTED", "this container cannot be watched");
    const onChange = (name: string): void => {
      this.invalidate(name);
      feed.emit(name);
    };
    return this.#container.watch(onChange, (error) =>
      this.#background.report(this.#explain(error, "IO")),
    );
  }

  /** Starts an operation on the normalised name, and turns what it throws into a rejection. */
  #withName<T>(
    name: string,
    fallback: ResourceErrorCode,
    signal: AbortSignal | undefined,
    start: (name: string) => Promise<T>,
  ): Promise<T> {
    try {
      name = normalizeName(name, this.#container.label);
      this.#checkUsable(signal, name);
      return start(name);
    } catch (error) {
      return Promise.reject(this.#explain(error, fallback, String(name)));
    }
  }

  #checkUsable(signal: AbortSignal | undefined, resourceName?: string): void {
    const place = { resourceName, container: this.#container.label };
    if (this.#closing) throwIfAborted(this.#lifetime.signal, place);
    throwIfAborted(signal, place);
  }

  #explain(error: unknown, fallback: ResourceErrorCode, resourceName?: string): ResourceError {
    return toResourceError(error, fallback, { resourceName, container: this.#container.label });
  }
}
