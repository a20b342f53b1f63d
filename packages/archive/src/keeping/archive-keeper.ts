import { ResourceError, type AbortOptions } from "@holdall/core";
import { Cancellation } from "@holdall/core/internal/async";
import {
  NO_TRANSACTIONS,
  pendingTransactions,
  type Transaction,
} from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import type { Archive } from "../archive.js";
import type { ArchiveSource } from "../sources/archive-source.js";
import { CurrentVersion, type Keeping } from "./current-version.js";
import { OpenVersions } from "./open-versions.js";

/** Keeps the current version of an archive open, and older ones for as long as they are being read. */
export class ArchiveKeeper<A extends Archive<unknown>> {
  readonly #keeping: Keeping<A>;
  readonly #stored: CurrentVersion<A>;
  /** For a batch of an archive around this one, which holds back a version that only it may read. */
  readonly #drafts = new Map<Transaction, CurrentVersion<A>>();

  constructor(
    readonly source: ArchiveSource,
    open: (lifetime: AbortOptions) => Promise<A>,
  ) {
    this.#keeping = { source, open, lifetime: new Cancellation(), versions: new OpenVersions() };
    this.#stored = new CurrentVersion(this.#keeping, NO_TRANSACTIONS);
  }

  get lifetime(): AbortSignal {
    return this.#keeping.lifetime.signal;
  }

  /** Lends the archive as the caller should see it. */
  use<T>(options: AbortOptions | undefined, work: (archive: A) => T | Promise<T>): Promise<T> {
    const current = this.#current;
    if (current === this.#stored) return current.use(options, work);
    return current.revalidate(options).then(() => {
      // The batch may have ended meanwhile, and its draft must then stay closed.
      return current === this.#current ? current.use(options, work) : this.use(options, work);
    });
  }

  /** Keeps an archive open beyond `use`, until the function that this gives is called. */
  hold(archive: A): () => Promise<void> {
    const { versions } = this.#keeping;
    versions.hold(archive);
    let isHeld = true;
    return async () => {
      if (!isHeld) return;
      isHeld = false;
      await versions.release(archive);
    };
  }

  /** Has the next use ask the source whether the archive is still the same. */
  readonly doubt = (): void => {
    this.#stored.doubt();
    this.source.refresh();
  };

  /** Lets go of the current archive unless its source vouches for it. */
  revalidate(options?: AbortOptions): Promise<void> {
    return this.#current.revalidate(options);
  }

  /** Lets go of the current archive, so that the next use opens it anew. */
  forget(): Promise<void> {
    return this.#current.forget();
  }

  /** What looks like damage may be a new archive read with the old index. */
  async diagnose(error: unknown, archive: A, entry: unknown): Promise<unknown> {
    if (hasCode(error, "CORRUPT")) {
      const isReplaced = async (): Promise<boolean> =>
        (await this.source.isReplaced(archive.file.version)) || !(await archive.stillLists(entry));
      if (!(await isReplaced().catch((failure: unknown) => hasCode(failure, "CHANGED"))))
        return error;
    } else if (!hasCode(error, "CHANGED")) {
      return error;
    }
    await this.#current.retire(archive);
    return new ResourceError(
      "CHANGED",
      "the archive was replaced while it was being read; try again",
      { cause: error },
    );
  }

  async close(): Promise<void> {
    const { lifetime, versions } = this.#keeping;
    lifetime.cancel(new ResourceError("CLOSED", "the container has been closed"));
    const all = [this.#stored, ...this.#drafts.values()];
    await Promise.all(all.map((current) => current.forget())).finally(() => versions.closeAll());
  }

  get #current(): CurrentVersion<A> {
    const transactions = pendingTransactions();
    if (transactions.length === 0 || !this.source.isChangedIn(transactions)) return this.#stored;
    const innermost = transactions.at(-1)!;
    if (!this.#drafts.has(innermost)) {
      const draft = new CurrentVersion(this.#keeping, transactions);
      this.#drafts.set(innermost, draft);
      innermost.onEnd(() => {
        this.doubt();
        // Nobody is left to hear that a version which was only read did not close.
        void draft
          .forget()
          .catch(() => {})
          .then(() => this.#drafts.delete(innermost));
      });
    }
    return this.#drafts.get(innermost)!;
  }
}
