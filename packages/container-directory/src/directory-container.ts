import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceErrorCode,
  type ResourceInfo,
  type ResourceStream,
  type StopWatching,
} from "@holdall/core";
import { KeyedQueue, throwIfAborted } from "@holdall/core/internal/async";
import {
  ChangeFeed,
  contentOf,
  fileOfBytes,
  setTraits,
  type FileToStore,
} from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import {
  OpenFile,
  explainFileError,
  notAFile,
  versionAt,
  versionOf,
  watchPath,
  writeAtomically,
  type AtomicWrite,
} from "@holdall/files";
import { existsSync, lstatSync, realpathSync } from "node:fs";
import { mkdir, stat, unlink } from "node:fs/promises";
import { relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { copyInto, type Folder } from "./copy-into.js";
import { listFiles } from "./list-files.js";
import { briefDescriptors, readFile, writeDescriptors } from "./read-file.js";
import { Root } from "./root.js";

export interface DirectoryOptions {
  /** Finds a file in any letter case, if none has the exact name. */
  ignoreCase?: boolean | undefined;
  /** Lets symbolic links lead outside the folder. */
  followLinksOutside?: boolean | undefined;
  /** Takes a folder that does not exist for an empty one, as a settings folder is on a first run. */
  optional?: boolean | undefined;
}

export class DirectoryContainer implements Container {
  readonly label: string;
  readonly ignoreCase: boolean;
  readonly #root: Root;
  readonly #writes = new KeyedQueue();
  readonly #changes = new ChangeFeed((feed) => this.#startWatching(feed));
  #isClosed = false;

  constructor(path: string | URL, options: DirectoryOptions = {}) {
    this.label = typeof path === "string" ? path || "." : fileURLToPath(path);
    this.ignoreCase = options.ignoreCase ?? false;
    this.#root = new Root(resolve(this.label), { ...options });
    setTraits(this, { isLocal: true, store: (files, { signal }) => this.#store(files, signal) });
  }

  open(name: string, { signal }: AbortOptions = {}): Promise<ResourceStream> {
    return this.#withName(name, "IO", signal, (name) => {
      const explain = (error: unknown): Error => this.#explain(error, "IO", name);
      return briefDescriptors.run(
        () => this.#root.use(name, (path) => readFile(path, signal, explain)),
        signal,
      );
    });
  }

  openRandomAccess(name: string, { signal }: AbortOptions = {}): Promise<RandomAccess> {
    return this.#withName(name, "IO", signal, async (name) => {
      const file = await this.#root.use(name, (path) => OpenFile.open(path));
      const read: RandomAccess["read"] = (offset, length) =>
        file
          .read(offset, length)
          .catch((error: unknown) => Promise.reject(this.#explain(error, "IO", name)));
      return { size: file.size, version: file.version, read, close: () => file.close() };
    });
  }

  stat(name: string, { signal }: AbortOptions = {}): Promise<ResourceInfo> {
    return this.#withName(name, "IO", signal, (name) => this.#stat(name));
  }

  list(options: AbortOptions = {}): Promise<string[]> {
    return this.#attempt(undefined, "IO", options.signal, () => listFiles(this.#root, options));
  }

  isCurrent(name: string, version: string, { signal }: AbortOptions = {}): Promise<boolean> {
    return this.#withName(name, "IO", signal, async (name) => {
      try {
        return version === versionAt(await this.#root.resolve(name));
      } catch (error) {
        if (hasCode(error, "NOT_FOUND")) return false;
        throw error;
      }
    });
  }

  /** Makes missing folders, the root included. Writes to one name land in call order. */
  async write(name: string, bytes: Uint8Array, { signal }: AbortOptions = {}): Promise<void> {
    const file = fileOfBytes(name, isByteLike(bytes) ? Buffer.from(bytes) : bytes);
    return this.#change(name, signal, (name) => this.#write(name, contentOf(file), { signal }));
  }

  /** Of a symbolic link, it removes the link. Folders stay, even when they are empty. */
  remove(name: string, { signal }: AbortOptions = {}): Promise<void> {
    return this.#change(name, signal, async (name) => {
      await this.#stat(name);
      const path = await this.#root.resolveEntry(name);
      await unlink(path).catch((error: unknown) => {
        // On a share, it may have been carried out and its answer lost.
        if (lstatSync(path, { throwIfNoEntry: false })) throw error;
      });
    });
  }

  watch(
    onChange: (name: string) => void,
    onError?: (error: unknown) => void,
  ): Promise<StopWatching> {
    return this.#attempt(undefined, "IO", undefined, () =>
      this.#changes.subscribe(onChange, onError),
    );
  }

  /** Stops watching, and lets writes finish. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.#changes.close(), this.#writes.drain()]);
  }

  async #stat(name: string): Promise<ResourceInfo> {
    const stats = await this.#root.use(name, (path) => stat(path, { bigint: true }));
    if (!stats.isFile()) throw notAFile(stats.isDirectory());
    return {
      size: Number(stats.size),
      modified: new Date(Number(stats.mtimeMs)),
      mode: Number(stats.mode) & 0o777,
      version: versionOf(stats),
    };
  }

  #store(files: readonly FileToStore[], signal: AbortSignal | undefined): Promise<void> {
    const folder: Folder = {
      root: this.#root,
      ignoreCase: this.ignoreCase,
      inTurn: (name, work) => this.#inTurn(name, signal, work),
      write: (...given) => this.#write(...given),
    };
    return copyInto(folder, files, signal);
  }

  async #write(
    name: string,
    chunks: AsyncIterable<Uint8Array>,
    options: AtomicWrite,
  ): Promise<void> {
    if (!existsSync(this.#root.path)) await mkdir(this.#root.path, { recursive: true });
    await writeAtomically(await this.#root.resolveForWriting(name), chunks, options);
  }

  #change(
    name: string,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<void>,
  ): Promise<void> {
    return this.#inTurn(name, signal, (name) => writeDescriptors.run(() => work(name), signal));
  }

  #inTurn(
    name: string,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<void>,
  ): Promise<void> {
    return this.#withName(name, "SAVE_FAILED", signal, (name) =>
      // The file system may ignore case even where this container does not.
      this.#writes.run(foldCase(name), () => work(name)),
    );
  }

  async #startWatching(feed: ChangeFeed): Promise<StopWatching> {
    const { path } = this.#root;
    await this.#root.locate();
    return watchPath(path, {
      onChange: (changed) => feed.emit(relative(path, changed).replaceAll(sep, "/")),
      onError: (error) => feed.fail(this.#explain(error, "IO")),
      ignores: (candidate) => {
        try {
          return !this.#root.allows(realpathSync.native(candidate), realpathSync.native(path));
        } catch {
          // A file that has just been deleted has no real path, and is still news.
          return false;
        }
      },
    });
  }

  async #withName<T>(
    name: string,
    fallback: ResourceErrorCode,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<T>,
  ): Promise<T> {
    const normalized = normalizeName(name, this.label);
    return this.#attempt(normalized, fallback, signal, () => work(normalized));
  }

  async #attempt<T>(
    name: string | undefined,
    fallback: ResourceErrorCode,
    signal: AbortSignal | undefined,
    work: () => Promise<T>,
  ): Promise<T> {
    try {
      if (this.#isClosed) throw new ResourceError("CLOSED", "the container has been closed");
      throwIfAborted(signal);
      return await work();
    } catch (error) {
      throw this.#explain(error, fallback, name);
    }
  }

  #explain(error: unknown, fallback: ResourceErrorCode, resourceName?: string): ResourceError {
    return explainFileError(error, fallback, { resourceName, container: this.label });
  }
}

/** What a caller without types may give for a `Uint8Array`, and lose nothing. */
function isByteLike(content: unknown): boolean {
  if (Array.isArray(content)) return content.every((byte: number) => byte === (byte & 0xff));
  return (
    typeof content === "string" ||
    content instanceof Uint8ClampedArray ||
    content instanceof Int8Array
  );
}
