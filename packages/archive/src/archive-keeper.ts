import { ResourceError, type AbortOptions } from "@holdall/core";
import { Cancellation, raceAbort, raceCancellation } from "@holdall/core/internal/async";
import { hasCode } from "@holdall/core/internal/errors";
import type { Archive } from "./archive.js";
import type { ArchiveSource } from "./sources/archive-source.js";

/** How often a local archive that is being read is checked for a replacement. */
const CHECK_INTERVAL_MS = 2;

/** Keeps the current version of an archive open, and older ones for as long as they are being read. */
export class ArchiveKeeper<A extends Archive<unknown>> {
  readonly #lifetime = new Cancellation();
  /** The open versions, and how many hold each. Being the current one counts as a hold. */
  readonly #holders = new Map<A, number>();
  readonly #closings = new Set<Promise<void>>();
  #current: A | undefined;
  #opening: Promise<void> | undefined;
  #checking: Promise<void> | undefined;
  #checkedAt = 0;
  #isInDoubt = false;

  constructor(
    readonly source: ArchiveSource,
    private readonly openArchive: (lifetime: AbortOptions) => Promise<A>,
  ) {}

  get lifetime(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Lends the current archive, opening it first if need be. A failed open is not remembered. */
  async use<T>(
    options: AbortOptions | undefined,
    work: (archive: A) => T | Promise<T>,
  ): Promise<T> {
    const { isLocal } = this.source;
    const isDue = isLocal && Math.abs(Date.now() - this.#checkedAt) >= CHECK_INTERVAL_MS;
    if (this.#current && (isDue || this.#isInDoubt)) this.#checking ??= this.#check(this.#current);
    if (this.#checking) await raceAbort(this.#checking, isLocal ? undefined : options?.signal);
    for (;;) {
      if (this.#lifetime.error) throw this.#lifetime.error;
      if (this.#current) break;
      const opening = (this.#opening ??= this.#openCurrent());
      await (isLocal ? raceCancellation(opening, options) : raceAbort(opening, options?.signal));
    }
    const archive = this.#current;
    this.#count(archive, 1);
    try {
      return await work(archive);
    } finally {
      if (this.#count(archive, -1) === 0) await this.#close(archive);
    }
  }

  /** Keeps an archive open beyond `use`, until the function that this gives is called. */
  hold(archive: A): () => Promise<void> {
    this.#count(archive, 1);
    let isHeld = true;
    return async () => {
      if (!isHeld) return;
      isHeld = false;
      if (this.#count(archive, -1) === 0) await this.#close(archive);
    };
  }

  /** Has the next use ask the source whether the archive is still the same. */
  doubt(): void {
    this.#isInDoubt = this.#current !== undefined;
    this.source.refresh();
  }

  /** Lets go of the current archive unless its source vouches for it. */
  async revalidate(options?: AbortOptions): Promise<void> {
    await this.#opening?.catch(() => {});
    const archive = this.#current;
    if (archive && !(await this.source.isCurrent(archive.file.version, options)))
      await this.#retire(archive);
  }

  /** Lets go of the current archive, so that the next use opens it anew. */
  async forget(): Promise<void> {
    await this.#opening?.catch(() => {});
    if (this.#current) await this.#retire(this.#current);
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
    await this.#retire(archive);
    return new ResourceError(
      "CHANGED",
      "the archive was replaced while it was being read; try again",
      { cause: error },
    );
  }

  async close(): Promise<void> {
    this.#lifetime.cancel(new ResourceError("CLOSED", "the container has been closed"));
    await this.#opening?.catch(() => {});
    this.#current = undefined;
    const open = [...this.#holders.keys()];
    await Promise.all([...this.#closings, ...open.map((archive) => this.#close(archive))]);
  }

  async #check(archive: A): Promise<void> {
    const wasInDoubt = this.#isInDoubt;
    this.#isInDoubt = false;
    try {
      if (wasInDoubt && !this.source.isLocal) await this.revalidate({ signal: this.lifetime });
      else if (await this.source.isReplaced(archive.file.version)) await this.#retire(archive);
    } catch (error) {
      this.#isInDoubt = wasInDoubt;
      throw error;
    } finally {
      this.#checkedAt = Date.now();
      this.#checking = undefined;
    }
  }

  async #openCurrent(): Promise<void> {
    try {
      this.#current = await this.openArchive(this.#lifetime.options);
      this.#holders.set(this.#current, 1);
    } finally {
      this.#opening = undefined;
    }
  }

  async #retire(archive: A): Promise<void> {
    if (this.#current !== archive) return;
    this.#current = undefined;
    if (this.#count(archive, -1) === 0) await this.#close(archive);
  }

  /** `undefined` for an archive that has been closed under its holders. */
  #count(archive: A, change: 1 | -1): number | undefined {
    const holders = this.#holders.get(archive);
    if (holders === undefined) return undefined;
    this.#holders.set(archive, holders + change);
    return holders + change;
  }

  async #close(archive: A): Promise<void> {
    this.#holders.delete(archive);
    const closing = Promise.resolve(archive.file.close?.());
    this.#closings.add(closing);
    await closing.finally(() => this.#closings.delete(closing));
  }
}
