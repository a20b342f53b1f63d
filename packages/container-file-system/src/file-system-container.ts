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
import { accessBlob, mapStreamErrors, streamRange } from "@holdall/core/internal/containers";
import { hasCode, toResourceError } from "@holdall/core/internal/errors";
import { foldCase } from "@holdall/core/internal/names";
import { findFile, listFiles, nameOfError, writeWhole } from "./handles.js";

const MAX_WHOLE_BYTES = 1024 * 1024;

/** A folder that the user picked, or the origin's private file system. */
export class FileSystemContainer implements Container {
  readonly label: string;
  readonly #root: FileSystemDirectoryHandle;
  /** A new file is empty until its write ends, so work on one name takes turns. */
  readonly #turns = new KeyedQueue();
  /** How often each name was changed from here, since two writes may share a date and a size. */
  readonly #changes = new Map<string, number>();
  #isClosed = false;

  /** Takes a `FileSystemDirectoryHandle`, whose type a program without the DOM's library lacks. */
  constructor(directory: { readonly kind: "directory"; readonly name: string }) {
    if (directory?.kind !== "directory")
      throw new TypeError("a FileSystemContainer needs a FileSystemDirectoryHandle");
    this.#root = directory as FileSystemDirectoryHandle;
    this.label = directory.name || "the private file system";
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

  async list({ signal }: AbortOptions = {}): Promise<string[]> {
    try {
      this.#checkUsable(signal);
      const names: string[] = [];
      for await (const name of listFiles(this.#root, signal)) names.push(name);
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
  write(name: string, bytes: Uint8Array, { signal }: AbortOptions = {}): Promise<void> {
    return this.#change(name, signal, (name) => writeWhole(this.#root, name, [bytes], signal));
  }

  remove(name: string, { signal }: AbortOptions = {}): Promise<void> {
    return this.#change(name, signal, async (name) => {
      const { folder, leaf } = await findFile(this.#root, name);
      await folder.removeEntry(leaf);
    });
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
    return this.#inTurn(name, "IO", options?.signal, async (name) => {
      const { file } = await findFile(this.#root, name);
      const version = `${file.size}-${file.lastModified}-${this.#changes.get(foldCase(name)) ?? 0}`;
      return work(file, version, (error) => this.#explain(error, "IO", name));
    });
  }

  #change(
    name: string,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<void>,
  ): Promise<void> {
    return this.#inTurn(name, "SAVE_FAILED", signal, async (name) => {
      await work(name);
      this.#changes.set(foldCase(name), (this.#changes.get(foldCase(name)) ?? 0) + 1);
    });
  }

  async #inTurn<T>(
    spelledName: string,
    fallback: ResourceErrorCode,
    signal: AbortSignal | undefined,
    work: (name: string) => Promise<T>,
  ): Promise<T> {
    const name = normalizeName(spelledName, this.label);
    try {
      this.#checkUsable(signal);
      // A picked folder may ignore case.
      return await this.#turns.run(foldCase(name), () => work(name));
    } catch (error) {
      throw this.#explain(error, fallback, name);
    }
  }

  #checkUsable(signal: AbortSignal | undefined): void {
    if (this.#isClosed) throw new ResourceError("CLOSED", "the container has been closed");
    throwIfAborted(signal);
  }

  #explain(error: unknown, fallback: ResourceErrorCode, resourceName: string | undefined): Error {
    const isDenied = /^(?:NotAllowed|Security)Error$/.test(nameOfError(error) ?? "");
    const place = { resourceName, container: this.label };
    return toResourceError(error, isDenied ? "ACCESS_DENIED" : fallback, place);
  }
}
