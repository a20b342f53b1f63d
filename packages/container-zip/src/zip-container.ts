import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceStream,
  type StopWatching,
} from "@holdall/core";
import { abortError, onAbort, throwIfCancelled } from "@holdall/core/internal/async";
import { ChangeFeed, isBytes, mapStreamErrors } from "@holdall/core/internal/containers";
import { quote, toResourceError } from "@holdall/core/internal/errors";
import { resolveEncoding } from "@holdall/core/internal/text";
import { DirectoryContainer } from "@holdall/container-directory";
import { fileURLToPath } from "node:url";
import { ArchiveKeeper } from "./archive-keeper.js";
import { ArchiveSource, BytesSource, ContainerSource, FileSource } from "./archive-source.js";
import type { Archive } from "./archive.js";
import type { Entry } from "./format/central-directory.js";
import { watchArchive } from "./watch-archive.js";
import { resolveLimits, type NestedZipOptions, type ZipOptions } from "./zip-options.js";

interface Found {
  readonly name: string;
  readonly archive: Archive;
  readonly entry: Entry;
  explain(error: unknown): Promise<Error>;
}

/** A ZIP archive. Every entry that is read to its end is checked against its size and CRC-32. */
export class ZipContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  readonly #source: ArchiveSource;
  readonly #keeper: ArchiveKeeper;
  readonly #changes = new ChangeFeed((feed) => watchArchive(this.#source, this.#keeper, feed));
  #nesting = 1;

  constructor(archive: string | URL | Uint8Array | ArrayBuffer, options?: ZipOptions);
  /** @internal */
  constructor(archive: ArchiveSource, options: ZipOptions);
  constructor(
    archive: string | URL | Uint8Array | ArrayBuffer | ArchiveSource,
    options: ZipOptions = {},
  ) {
    this.#source = toSource(archive);
    this.label = this.#source.label;
    this.ignoreCase = options.ignoreCase ?? false;
    const nameEncoding =
      options.nameEncoding === undefined ? undefined : resolveNameEncoding(options.nameEncoding);
    this.#keeper = new ArchiveKeeper(this.#source, {
      ...options,
      nameEncoding,
      limits: resolveLimits(options.limits),
    });
  }

  /** An archive kept in another container, which it owns unless `leaveOpen` is set. */
  static inside(container: Container, name: string, options: NestedZipOptions = {}): ZipContainer {
    const { maxNesting, maxBufferedBytes } = resolveLimits(options.limits);
    const outerNesting = container instanceof ZipContainer ? container.#nesting : 0;
    if (outerNesting >= maxNesting) {
      const reason = `archives are nested more than ${maxNesting} deep; raise limits.maxNesting`;
      throw new ResourceError("LIMIT_EXCEEDED", reason, {
        resourceName: name,
        container: container.label,
      });
    }
    const settings = {
      separator: outerNesting > 0 ? "!/" : "/",
      maxBufferedBytes,
      leaveOpen: options.leaveOpen ?? false,
      isLocal:
        container instanceof ZipContainer
          ? container.#source.isLocal
          : container instanceof DirectoryContainer,
    };
    const inner = new ZipContainer(new ContainerSource(container, name, settings), options);
    inner.#nesting = outerNesting + 1;
    return inner;
  }

  /** A symbolic link is never followed: it opens as the text of its target. */
  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#withEntry(name, options, async ({ name, archive, entry, explain }) => {
      const content = await archive.read(name, entry, options);
      const known = { size: entry.uncompressedSize, version: archive.versionOf(entry) };
      if (typeof content !== "function") return { body: content, ...known };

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
      return { body: chunks, ...known, close };
    });
  }

  /** For stored entries only. */
  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#withEntry(name, options, async ({ archive, entry, explain }) => {
      const { read, chunks } = await archive.readInPlace(entry, options);
      return {
        size: entry.uncompressedSize,
        version: archive.versionOf(entry),
        read: (...range) =>
          read(...range).catch(async (error: unknown) => Promise.reject(await explain(error))),
        chunks: (...range) => mapStreamErrors(chunks(...range), explain),
        close: this.#keeper.hold(archive),
      };
    });
  }

  list(options?: AbortOptions): Promise<string[]> {
    return this.#attempt(undefined, options, () =>
      this.#keeper.use(options, ({ names }) => [...names.entries.keys()]),
    );
  }

  async isCurrent(spelledName: string, version: string, options?: AbortOptions): Promise<boolean> {
    const name = normalizeName(spelledName, this.label);
    return this.#attempt(name, options, async () => {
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
    return this.#attempt(undefined, undefined, () => this.#changes.subscribe(onChange, onError));
  }

  /** For an archive that is not local: the order in which the entries lie, so that their ranges merge. */
  async orderForReading(
    names: readonly string[],
    options?: AbortOptions,
  ): Promise<readonly string[]> {
    if (this.#source.isLocal || names.length < 2) return names;
    const sort = (archive: Archive): string[] =>
      names
        .map((name) => ({ name, offset: archive.names.find(name)?.localHeaderOffset ?? 0 }))
        .sort((a, b) => a.offset - b.offset)
        .map(({ name }) => name);
    // Whatever is wrong with the archive, each load reports under its own name.
    return this.#keeper.use(options, sort).catch(() => names);
  }

  refresh(): void {
    this.#keeper.doubt();
  }

  async close(): Promise<void> {
    try {
      await Promise.all([this.#keeper.close(), this.#changes.close()]).finally(() =>
        this.#source.close(),
      );
    } catch (error) {
      throw this.#explain(error, undefined);
    }
  }

  async #withEntry<T>(
    spelledName: string,
    options: AbortOptions | undefined,
    work: (found: Found) => Promise<T>,
  ): Promise<T> {
    const name = normalizeName(spelledName, this.label);
    const lookIn = async (archive: Archive): Promise<T> => {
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
    return this.#attempt(name, options, () => this.#keeper.use(options, lookIn));
  }

  async #attempt<T>(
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

  #explain(error: unknown, resourceName: string | undefined): ResourceError {
    return toResourceError(error, "IO", { resourceName, container: this.label });
  }
}

function toSource(archive: string | URL | Uint8Array | ArrayBuffer | ArchiveSource): ArchiveSource {
  if (archive instanceof ArchiveSource) return archive;
  if (isBytes(archive)) return new BytesSource(archive);
  if (typeof archive === "object" && "byteLength" in archive)
    return new BytesSource(new Uint8Array(archive));
  if (/^https?:\/\//i.test(String(archive)))
    throw new TypeError("for an archive at a URL, use openContainer or ZipContainer.inside");
  return new FileSource(typeof archive === "string" ? archive : fileURLToPath(archive));
}

function resolveNameEncoding(label: string): string {
  const encoding = /^(?:cp|ibm)?-?437$/i.test(label) ? "cp437" : resolveEncoding(label);
  if (encoding) return encoding;
  throw new ResourceError("UNSUPPORTED", `the nameEncoding ${quote(label)} is not supported`);
}
