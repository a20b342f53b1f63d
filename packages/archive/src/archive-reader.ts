import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceInfo,
  type ResourceStream,
  type StopWatching,
} from "@holdall/core";
import { abortError, nextTurn, onAbort, throwIfCancelled } from "@holdall/core/internal/async";
import {
  ChangeFeed,
  mapStreamErrors,
  type ListOptions,
  type Traits,
} from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { ArchiveKeeper } from "./keeping/archive-keeper.js";
import type { Archive } from "./archive.js";

const MANY_NAMES = 4096;

interface Found {
  readonly name: string;
  readonly archive: Archive<unknown>;
  readonly entry: unknown;
  explain(error: unknown): Promise<Error>;
}

/** The reading side of a container, for an archive of any format. */
export class ArchiveReader implements Container {
  readonly label: string;
  readonly #keeper: ArchiveKeeper<Archive<unknown>>;
  readonly #changes = new ChangeFeed(async (feed) =>
    (await import("./watch-archive.js")).watchArchive(this.#keeper, feed),
  );

  constructor(keeper: ArchiveKeeper<Archive<unknown>>) {
    this.label = keeper.source.label;
    this.#keeper = keeper;
  }

  get traits(): Traits {
    const { source } = this.#keeper;
    return {
      isLocal: source.isLocal,
      nesting: source.nesting,
      isChangedIn: (transactions, name) =>
        transactions.some((transaction) => transaction.hasChanged(this, name)) ||
        source.isChangedIn(transactions),
    };
  }

  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#withEntry(name, options, async ({ name, archive, entry, explain }) => {
      const content = await archive.read(name, entry, options);
      const size = archive.sizeOf(entry);
      const version = archive.versionOf(entry);
      if (typeof content !== "function") return { body: content, size, version };

      const controller = new AbortController();
      const signals = [options?.signal, this.#keeper.lifetime].filter(
        (signal) => signal !== undefined,
      );
      const listeners = signals.map((signal) =>
        onAbort(signal, () => controller.abort(abortError(signal))),
      );
      const release = this.#keeper.hold(archive);
      const chunks = mapStreamErrors(content(controller.signal), explain);
      const close = async (): Promise<void> => {
        controller.abort(new ResourceError("CLOSED", "the stream has been closed"));
        for (const stopListening of listeners) stopListening();
        await chunks.return(undefined).finally(release);
      };
      return { body: chunks, size, version, close };
    });
  }

  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#withEntry(name, options, async ({ archive, entry, explain }) => {
      const { read, chunks } = await archive.readInPlace(entry, options);
      return {
        size: archive.sizeOf(entry),
        version: archive.versionOf(entry),
        read: (...range) =>
          read(...range).catch(async (error: unknown) => Promise.reject(await explain(error))),
        chunks: (...range) => mapStreamErrors(chunks(...range), explain),
        close: this.#keeper.hold(archive),
      };
    });
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.#withEntry(name, options, async ({ archive, entry }) => ({
      size: archive.sizeOf(entry),
      ...archive.detailsOf(entry),
      version: archive.versionOf(entry),
    }));
  }

  list(options?: ListOptions): Promise<string[]> {
    return this.attempt(undefined, options, () =>
      this.#keeper.use(options, async ({ names }) => {
        if (options?.onLeftOut)
          for (const [name, reason] of names.leftOut()) options.onLeftOut(name, reason);
        const listed = [...names.entries.keys()];
        // The caller will sort them, which with the hashing would hold a page up for too long.
        if (listed.length > MANY_NAMES) await nextTurn();
        return listed;
      }),
    );
  }

  async isCurrent(spelledName: string, version: string, options?: AbortOptions): Promise<boolean> {
    const name = normalizeName(spelledName, this.label);
    return this.attempt(name, options, async () => {
      await this.#keeper.revalidate(options);
      return this.#keeper.use(options, (archive) => {
        const entry = archive.names.find(name);
        return entry !== undefined && archive.versionOf(entry) === version;
      });
    });
  }

  watch(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching> {
    return this.attempt(undefined, undefined, () => this.#changes.subscribe(onChange, onError));
  }

  /** Where reads are round trips: the order in which the entries lie, so that their ranges merge. */
  async orderForReading(
    names: readonly string[],
    options?: AbortOptions,
  ): Promise<readonly string[]> {
    if (names.length < 2) return names;
    const sort = (archive: Archive<unknown>): readonly string[] => {
      if (this.#keeper.source.isLocal && !archive.file.remote) return names;
      return names
        .map((name) => ({ name, entry: archive.names.find(name) }))
        .map(({ name, entry }) => ({ name, offset: entry ? archive.offsetOf(entry) : 0 }))
        .sort((a, b) => a.offset - b.offset)
        .map(({ name }) => name);
    };
    // Whatever is wrong with the archive, each load reports under its own name.
    return this.#keeper.use(options, sort).catch(() => names);
  }

  refresh(): void {
    this.#keeper.doubt();
  }

  close(): Promise<void> {
    return this.attempt(undefined, undefined, async () => {
      await Promise.all([this.#keeper.close(), this.#changes.close()]).finally(() =>
        this.#keeper.source.close(),
      );
    });
  }

  /** Gives any failure of `work` its place. */
  async attempt<T>(
    name: string | undefined,
    options: AbortOptions | undefined,
    work: () => Promise<T>,
  ): Promise<T> {
    try {
      throwIfCancelled(options);
      return await work();
    } catch (error) {
      throw this.#explain(error, name);
    }
  }

  async #withEntry<T>(
    spelledName: string,
    options: AbortOptions | undefined,
    work: (found: Found) => Promise<T>,
  ): Promise<T> {
    const name = normalizeName(spelledName, this.label);
    const lookIn = async (archive: Archive<unknown>): Promise<T> => {
      const entry = archive.names.find(name);
      if (!entry) throw archive.names.explainMissing(name);
      const explain = async (error: unknown): Promise<Error> =>
        this.#explain(await this.#keeper.diagnose(error, archive, entry), name);
      try {
        return await work({ name, archive, entry, explain });
      } catch (error) {
        throw await explain(error);
      }
    };
    return await this.attempt(name, options, () => this.#keeper.use(options, lookIn));
  }

  #explain(error: unknown, resourceName: string | undefined): ResourceError {
    return toResourceError(error, "IO", { resourceName, container: this.label });
  }
}
