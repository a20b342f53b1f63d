import type { ArchiveKeeper, ArchiveReader } from "@holdall/archive";
import { ResourceError, normalizeName, type AbortOptions } from "@holdall/core";
import { KeyedQueue, throwIfAborted } from "@holdall/core/internal/async";
import {
  bytesOf,
  fileOfBytes,
  isBlob,
  isBytes,
  streamRange,
  type ChangeOptions,
  type FileToStore,
} from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { ZipArchive } from "../zip-archive.js";
import { Batch, type HeldFile } from "./batch.js";
import type { Change } from "./change-set.js";
import { RewriteQueue } from "./rewrite-queue.js";
import { Scope } from "./scope.js";

const ZIP_TYPE = { type: "application/zip" };

/** The writing side of a `ZipContainer`. A change joins its caller's batch, or else waits for a rewrite. */
export class ZipEditor {
  readonly #queue: RewriteQueue;
  readonly #scope = new Scope<Batch>();
  /** Keeps the changes of batches in call order, though each takes a moment to join. */
  readonly #joining = new KeyedQueue();
  #isClosed = false;

  constructor(
    private readonly keeper: ArchiveKeeper<ZipArchive>,
    private readonly reader: ArchiveReader,
    private readonly ignoreCase: boolean,
  ) {
    this.#queue = new RewriteQueue(keeper);
  }

  get openBatch(): Batch | undefined {
    const batch = this.#scope.value;
    return batch?.isOpen ? batch : undefined;
  }

  write(name: string, bytes: Uint8Array, options: ChangeOptions = {}): Promise<void> {
    if (!isBytes(bytes)) throw new TypeError("the content of an entry must be a Uint8Array");
    return this.#submit([{ name, file: fileOfBytes(name, bytes) }], true, options);
  }

  remove(name: string, options: ChangeOptions = {}): Promise<void> {
    return this.#submit([{ name, file: undefined }], true, options);
  }

  store(files: readonly FileToStore[], options: ChangeOptions): Promise<void> {
    const changes = files.map((file) => ({ name: file.name, file }));
    return this.#submit(changes, false, options);
  }

  async batch<T>(work: () => T | Promise<T>): Promise<T> {
    const outer = this.openBatch;
    const batch = new Batch(outer ?? this.reader, this.reader, this.#findListed, this.ignoreCase);
    const onBatchEnd = (): void => batch.endListeners.forEach((listener) => listener());
    try {
      const result = await this.#scope.run(batch, async () => {
        const result = await work();
        await this.#joining.drain();
        return result;
      });
      batch.isOpen = false;
      if (batch.changes.length > 0) await this.#submit(batch.changes, false, { onBatchEnd });
      return result;
    } finally {
      batch.isOpen = false;
      onBatchEnd();
    }
  }

  async toBlob(options: AbortOptions | undefined): Promise<Blob> {
    await this.#queue.drain();
    const { content } = this.keeper.source;
    // What is in memory can still be had after `close`.
    if (content && (isBlob(content) ? content.size : content.length) > 0)
      return new Blob([content as BlobPart], ZIP_TYPE);
    return this.reader.attempt(undefined, options, () =>
      this.keeper.use(options, async ({ file }) => {
        const parts: Blob[] = [];
        for await (const chunk of streamRange(file, 0, file.size, options?.signal))
          parts.push(new Blob([chunk as BlobPart]));
        return new Blob(parts, ZIP_TYPE);
      }),
    );
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#queue.drain();
  }

  async #submit(
    spelled: readonly Change[],
    canShare: boolean,
    options: ChangeOptions,
  ): Promise<void> {
    const container = this.reader.label;
    const changes = spelled.map(({ name, file }) => ({
      name: normalizeName(name, container),
      file,
    }));
    try {
      if (this.#isClosed) throw new ResourceError("CLOSED", "the container has been closed");
      throwIfAborted(options.signal);
      const batch = this.openBatch;
      if (batch) await this.#joining.run("", () => this.#join(batch, changes, options));
      else await this.#queue.add({ ...options, changes, canShare });
    } catch (error) {
      const own = error instanceof ResourceError ? error.resourceName : undefined;
      const resourceName = changes.length === 1 ? changes[0].name : own;
      throw toResourceError(error, "SAVE_FAILED", { resourceName, container });
    }
  }

  async #join(batch: Batch, changes: readonly Change[], options: ChangeOptions): Promise<void> {
    const held: [Change<HeldFile>, listed: string | undefined][] = [];
    for (const { name, file } of changes) {
      // Removing what is not there fails now, while its caller can still hear of it.
      if (!file) await batch.stat(name);
      held.push([{ name, file: file && (await hold(file)) }, await this.#findListed(name)]);
    }
    if (!batch.isOpen) throw new ResourceError("ABORTED", "its batch has ended without it");
    for (const change of held) batch.add(...change);
    if (options.onBatchEnd) batch.endListeners.add(options.onBatchEnd);
  }

  readonly #findListed = (name: string): Promise<string | undefined> =>
    this.keeper.use(undefined, ({ names }) => (names.find(name) ? names.spell(name) : undefined));
}

async function hold(file: FileToStore): Promise<HeldFile> {
  const bytes = await bytesOf(file);
  return { ...file, ...fileOfBytes(file.name, bytes), bytes };
}
