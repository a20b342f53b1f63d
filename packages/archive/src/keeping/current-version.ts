import type { AbortOptions } from "@holdall/core";
import { raceAbort, raceCancellation, type Cancellation } from "@holdall/core/internal/async";
import { runWithin, type Transactions } from "@holdall/core/internal/containers";
import type { Archive } from "../archive.js";
import type { ArchiveSource } from "../sources/archive-source.js";
import type { OpenVersions } from "./open-versions.js";

/** How often a local archive that is being read is checked for a replacement. */
const CHECK_INTERVAL_MS = 2;

/** What all who read one archive have in common. */
export interface Keeping<A extends Archive<unknown>> {
  readonly source: ArchiveSource;
  readonly lifetime: Cancellation;
  readonly versions: OpenVersions<A>;
  open(lifetime: AbortOptions): Promise<A>;
}

/** Follows the version that the source gives to code within some batches, or within none. */
export class CurrentVersion<A extends Archive<unknown>> {
  #archive: A | undefined;
  #opening: Promise<void> | undefined;
  #checking: Promise<void> | undefined;
  #checkedAt = 0;
  /** An opening or a check settles the doubts that were raised before it began. */
  #doubtsRaised = 0;
  #doubtsSettled = 0;

  constructor(
    private readonly keeping: Keeping<A>,
    private readonly transactions: Transactions,
  ) {}

  /** Lends the archive, opening it first if need be. A failed open is not remembered. */
  async use<T>(
    options: AbortOptions | undefined,
    work: (archive: A) => T | Promise<T>,
  ): Promise<T> {
    const { source, lifetime, versions } = this.keeping;
    const { isLocal } = source;
    const isDue = isLocal && Math.abs(Date.now() - this.#checkedAt) >= CHECK_INTERVAL_MS;
    if (isDue && this.#archive && !this.#checking) this.doubt();
    for (const doubts = this.#doubtsRaised; ;) {
      if (lifetime.error) throw lifetime.error;
      if (this.#archive && this.#doubtsSettled >= doubts) break;
      const step = this.#archive
        ? (this.#checking ??= this.#check(this.#archive))
        : (this.#opening ??= this.#open());
      await (isLocal ? raceCancellation(step, options) : raceAbort(step, options?.signal));
    }
    const archive = this.#archive;
    versions.hold(archive);
    try {
      return await work(archive);
    } finally {
      const closing = versions.release(archive);
      if (closing) await closing;
    }
  }

  /** Has the next use ask the source whether the archive is still the same. */
  doubt(): void {
    this.#doubtsRaised++;
  }

  /** Lets go of the archive unless its source vouches for it. */
  async revalidate(options?: AbortOptions): Promise<void> {
    await this.opened();
    const archive = this.#archive;
    if (archive && !(await this.#ask((source) => source.isCurrent(archive.file.version, options))))
      await this.retire(archive);
  }

  /** Lets go of the archive, so that the next use opens it anew. */
  async forget(): Promise<void> {
    await this.opened();
    if (this.#archive) await this.retire(this.#archive);
  }

  async retire(archive: A): Promise<void> {
    if (this.#archive !== archive) return;
    this.#archive = undefined;
    await this.keeping.versions.release(archive);
  }

  /** Resolves when an opening that is under way has ended, however that was. */
  async opened(): Promise<void> {
    await this.#opening?.catch(() => {});
  }

  async #check(archive: A): Promise<void> {
    const { source, lifetime } = this.keeping;
    const doubts = this.#doubtsRaised;
    try {
      if (!source.isLocal) await this.revalidate({ signal: lifetime.signal });
      else if (await this.#ask(() => source.isReplaced(archive.file.version)))
        await this.retire(archive);
      if (this.#archive === archive) this.#doubtsSettled = doubts;
    } finally {
      this.#checkedAt = Date.now();
      this.#checking = undefined;
    }
  }

  async #open(): Promise<void> {
    const { lifetime, versions, open } = this.keeping;
    const doubts = this.#doubtsRaised;
    try {
      versions.add((this.#archive = await this.#ask(() => open(lifetime.options))));
      this.#doubtsSettled = doubts;
    } finally {
      this.#opening = undefined;
    }
  }

  /** The answer serves many callers, so it must not depend on the batches of the one who asked. */
  #ask<T>(question: (source: ArchiveSource) => T): T {
    return runWithin(this.transactions, () => question(this.keeping.source));
  }
}
