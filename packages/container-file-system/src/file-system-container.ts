import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceErrorCode,
  type ResourceInfo,
  type ResourceStream,
} from "@holdall/core";
import { KeyedQueue, throwIfAborted } from "@holdall/core/internal/async";
import {
  accessBlob,
  contentOf,
  encodeUtf8,
  fileOfBytes,
  mapStreamErrors,
  setTraits,
  streamRange,
  type FileToStore,
} from "@holdall/core/internal/containers";
import { hasCode, toResourceError } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import { removeFile, writeWhole } from "./changes.js";
import { findFile, isDenial, listFiles } from "./handles.js";
import { inTurn, lockNamesIn } from "./locks.js";

const MAX_WHOLE_BYTES = 1024 * 1024;
/** For a small file that is replaced while it is read. */
const MAX_TRIES = 3;

/** A folder that the user picked, or the origin's private file system. */
export class FileSystemContainer implements Container {
  readonly label: string;
  readonly #root: FileSystemDirectoryHandle;
  readonly #turns = new KeyedQueue();
  /** New files, which are empty until their write ends, and so are hidden. */
  readonly #unfinished = new Set<string>();
  /** How often each name was changed from here, since two writes may share a date and a size. */
  readonly #changes = new Map<string, number>();
  #lockNames: Promise<(name: string) => string> | undefined;
  #isClosed = false;

  /** Takes a `FileSystemDirectoryHandle`, whose type a program without the DOM's library lacks. */
  constructor(directory: { readonly kind: "directory"; readonly name: string }) {
    if (directory?.kind !== "directory")
      throw new TypeError("a FileSystemContainer needs a FileSystemDirectoryHandle");
    this.#root = directory as FileSystemDirectoryHandle;
    this.label = directory.name || "the private file system";
    setTraits(this, {
      store: async (files, { signal }) => {
        for (const file of files) await this.#store(file, signal);
      },
    });
  }

  open(name: string, options?: AbortOptions): Promise<ResourceStream> {
    return this.#withFile(name, options, async (file, version, explain) => {
      const { size } = file;
      const access = accessBlob(file, version);
      const body =
        size <= MAX_WHOLE_BYTES
          ? await access.read(0, size)
          : mapStreamErrors(streamRange(access, 0, size, options?.signal), explain);
      return { body, size, version };
    });
  }

  openRandomAccess(name: string, options?: AbortOptions): Promise<RandomAccess> {
    return this.#withFile(name, options, async (file, version) => accessBlob(file, version));
  }

  stat(name: string, options?: AbortOptions): Promise<ResourceInfo> {
    return this.#withFile(name, options, async ({ size, lastModified }, version) => ({
      size,
      modified: new Date(lastModified),
      version,
    }));
  }

  async list(options: AbortOptions = {}): Promise<string[]> {
    try {
      this.#checkUsable(options.signal);
      const names: string[] = [];
      for await (const name of listFiles(this.#root, options))
        if (!this.#unfinished.has(name)) names.push(name);
      return names;
    } catch (error) {
      throw this.#explain(error, "IO", undefined);
    }
  }

  async isCurrent(name: string, version: string, options?: AbortOptions): Promise<boolean> {
    try {
      return (await this.stat(name, options)).version === version;
    } catch (error) {
      if (hasCode(error, "NOT_FOUND")) return false;
      throw error;
    }
  }

  /** Makes missing folders. Writes to one name land in call order. */
  async write(name: string, bytes: Uint8Array, { signal }: AbortOptions = {}): Promise<void> {
    // Like `MemoryContainer`, it takes a string from a caller without types.
    const content = typeof bytes === "string" ? encodeUtf8(bytes) : bytes;
    return this.#store(fileOfBytes(name, content), signal);
  }

  remove(name: string, { signal }: AbortOptions = {}): Promise<void> {
    return this.#change(name, signal, (name) => removeFile(this.#root, name, signal));
  }

  /** Lets writes finish. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#turns.drain();
  }

  #withFile<T>(
    name: string,
    options: AbortOptions | undefined,
    work: (file: File, version: string, explain: (error: unknown) => Error) => Promise<T>,
  ): Promise<T> {
    return this.#withName(name, "IO", options?.signal, async (name) => {
      for (let tries = 1; ; tries++) {
        const { file } = await findFile(this.#root, name);
        if (this.#unfinished.has(name))
          throw new ResourceError("NOT_FOUND", "there is no such file yet");
        const version = `${file.size}-${file.lastModified}-${this.#changes.get(foldCase(name)) ?? 0}`;
        try {
          return await work(file, version, (error) => this.#explain(error, "IO", name));
        } catch (error) {
          if (tries === MAX_TRIES || !hasCode(error, "CHANGED")) throw error;
        }
      }
    });
  }

  #store(file: FileToStore, signal: AbortSignal | undefined): Promise<void> {
    return this.#change(file.name, signal, (name) =>
      writeWhole(this.#root, name, contentOf(file), {
        signal,
        onCreate: () => this.#unfinished.add(name),
      }).finally(() => this.#unfinished.delete(name)),
    );
  }

  #change(
    name: string,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<void>,
  ): Promise<void> {
    return this.#withName(name, "SAVE_FAILED", signal, (name) => {
      // A picked folder may ignore case.
      const key = foldCase(name);
      const change = async (): Promise<void> => {
        await work(name);
        this.#changes.set(key, (this.#changes.get(key) ?? 0) + 1);
      };
      return this.#turns.run(key, async () => {
        const lockNameOf = await (this.#lockNames ??= lockNamesIn(this.#root));
        await inTurn(lockNameOf(name), signal, change);
      });
    });
  }

  async #withName<T>(
    spelledName: string,
    fallback: ResourceErrorCode,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<T>,
  ): Promise<T> {
    const name = normalizeName(spelledName, this.label);
    try {
      this.#checkUsable(signal);
      return await work(name);
    } catch (error) {
      throw this.#explain(error, fallback, name);
    }
  }

  #checkUsable(signal: AbortSignal | undefined): void {
    if (this.#isClosed) throw new ResourceError("CLOSED", "the container has been closed");
    throwIfAborted(signal);
  }

  #explain(error: unknown, fallback: ResourceErrorCode, resourceName: string | undefined): Error {
    const place = { resourceName, container: this.label };
    return toResourceError(error, isDenial(error) ? "ACCESS_DENIED" : fallback, place);
  }
}
