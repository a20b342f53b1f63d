import type { ArchiveKeeper, ArchiveReader } from "@holdall/archive";
import { ResourceError, normalizeName, type AbortOptions } from "@holdall/core";
import { KeyedQueue, throwIfAborted } from "@holdall/core/internal/async";
import {
  Transaction,
  bytesOf,
  canTellCallersApart,
  currentTransactions,
  fileOfBytes,
  isBlob,
  streamRange,
  type FileToStore,
  type Transactions,
} from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { ZipArchive } from "../zip-archive.js";
import { Batch, type HeldFile, type ListedChange, type View } from "./batch.js";
import type { Change } from "./change-set.js";
import { RewriteQueue, type Origin, type Request } from "./rewrite-queue.js";

const ZIP_TYPE = { type: "application/zip" };

/** The writing side of a `ZipContainer`. A change joins its caller's batch, or else waits for a rewrite. */
export class ZipEditor {
  readonly #queue: RewriteQueue;
  /** Those that have been neither stored nor dropped. */
  readonly #batches = new Map<Transaction, Batch>();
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

  viewWithin(transactions: Transactions): View {
    const innermost = transactions.findLast((transaction) => this.#batches.has(transaction));
    return innermost ? this.#batches.get(innermost)! : this.reader;
  }

  write(name: string, bytes: Uint8Array, origin: Origin): Promise<void> {
    return this.#submit([{ name, file: fileOfBytes(name, bytes) }], true, origin);
  }

  remove(name: string, origin: Origin): Promise<void> {
    return this.#submit([{ name, file: undefined }], true, origin);
  }

  store(files: readonly FileToStore[], origin: Origin): Promise<void> {
    const changes = files.map((file) => ({ name: file.name, file }));
    return this.#submit(changes, false, origin);
  }

  async batch<T>(work: () => T | Promise<T>): Promise<T> {
    const transactions = currentTransactions();
    const base = (): View => this.viewWithin(transactions);
    if (!canTellCallersApart() && base() !== this.reader)
      throw new ResourceError("UNSUPPORTED", "here an archive takes one batch at a time");
    const transaction = new Transaction(this.reader);
    const batch = new Batch(base, this.reader, this.#findListed, this.ignoreCase);
    this.#batches.set(transaction, batch);
    transaction.onEnd(() => {
      batch.isOpen = false;
      this.#batches.delete(transaction);
    });
    return transaction.run(work, async () => {
      await this.#joining.drain();
      batch.isOpen = false;
      if (batch.changes.length > 0) await this.#submit(batch.changes, false, { transactions });
    });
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

  async #submit(spelled: readonly Change[], canShare: boolean, origin: Origin): Promise<void> {
    const container = this.reader.label;
    const changes = spelled.map(({ name, file }) => ({
      name: normalizeName(name, container),
      file,
    }));
    try {
      await this.#route({ ...origin, changes, canShare });
    } catch (error) {
      const own = error instanceof ResourceError ? error.resourceName : undefined;
      const resourceName = changes.length === 1 ? changes[0].name : own;
      throw toResourceError(error, "SAVE_FAILED", { resourceName, container });
    }
  }

  /** A change that comes too late for its batch fails with that batch, or else follows it. */
  async #route(request: Request): Promise<void> {
    const own = request.transactions.filter(({ owner }) => owner === this.reader);
    for (;;) {
      if (this.#isClosed) throw new ResourceError("CLOSED", "the container has been closed");
      throwIfAborted(request.signal);
      const transaction = own.pop();
      if (!transaction) return this.#queue.add(request);
      if (await this.#joining.run("", () => this.#join(transaction, request))) return;
      if (!(await transaction.outcome))
        throw new ResourceError("ABORTED", "the batch that it was made in has failed");
    }
  }

  /** False if the batch takes no more changes. */
  async #join(transaction: Transaction, { changes, canShare }: Request): Promise<boolean> {
    const batch = this.#batches.get(transaction);
    if (!batch?.isOpen) return false;
    const held: ListedChange[] = [];
    try {
      for (const { name, file } of changes) {
        // Removing what is not there fails now, while its caller can still hear of it.
        if (!file && canShare) await batch.stat(name);
        held.push({ name, file: file && (await hold(file)), listed: await this.#findListed(name) });
      }
    } catch (error) {
      if (batch.isOpen) throw error;
    }
    if (!batch.isOpen) return false;
    batch.add(held);
    for (const { name } of held) transaction.noteChange(name);
    return true;
  }

  readonly #findListed = (name: string): Promise<string | undefined> =>
    this.keeper.use(undefined, ({ names }) => (names.find(name) ? names.spell(name) : undefined));
}

async function hold(file: FileToStore): Promise<HeldFile> {
  const bytes = await bytesOf(file);
  return { ...file, ...fileOfBytes(file.name, bytes), bytes };
}
