import { ResourceError, type AbortOptions } from "@holdall/core";
import { raceAbort, throwIfAborted } from "@holdall/core/internal/async";
import { hasCode } from "@holdall/core/internal/errors";
import type { ArchiveSource } from "./archive-source.js";
import { Archive, type ArchiveSettings } from "./archive.js";
import type { Entry } from "./format/central-directory.js";

/** How often a local archive that is being read is checked for a replacement. */
const CHECK_INTERVAL_MS = 2;

/** Keeps the current version of an archive open, and older ones for as long as they are being read. */
export class ArchiveKeeper {
  readonly #lifetime = new AbortController();
  readonly #open = new Set<Archive>();
  #current: Archive | undefined;
  #opening: Promise<void> | undefined;
  #checking: Promise<void> | undefined;
  #checkedAt = 0;
  #isInDoubt = false;

  constructor(
    private readonly source: ArchiveSource,
    private readonly settings: ArchiveSettings,
  ) {}

  get lifetime(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Lends the current archive, opening it first if need be. A failed open is not remembered. */
  async use<T>(
    options: AbortOptions | undefined,
    work: (archive: Archive) => T | Promise<T>,
  ): Promise<T> {
    const isDue = this.source.isLocal && performance.now() - this.#checkedAt > CHECK_INTERVAL_MS;
    if (this.#current && (isDue || this.#isInDoubt)) this.#checking ??= this.#check(this.#current);
    if (this.#checking)
      await raceAbort(this.#checking, this.source.isLocal ? undefined : options?.signal);
    for (;;) {
      throwIfAborted(this.lifetime);
      if (this.#current) break;
      await raceAbort((this.#opening ??= this.#openCurrent()), options?.signal);
    }
    const archive = this.#current;
    archive.hold();
    try {
      return await work(archive);
    } finally {
      if (archive.letGo()) await this.#close(archive);
    }
  }

  /** Keeps an archive open beyond `use`, until the function that this gives is called. */
  hold(archive: Archive): () => Promise<void> {
    archive.hold();
    let isHeld = true;
    return async () => {
      if (!isHeld) return;
      isHeld = false;
      if (archive.letGo()) await this.#close(archive);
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
    if (archive && !(await this.source.isCurrent(archive.version, options)))
      await this.retire(archive);
  }

  async retire(archive: Archive): Promise<void> {
    if (this.#current !== archive) return;
    this.#current = undefined;
    if (archive.letGo()) await this.#close(archive);
  }

  /** What looks like damage may be a new archive read with the old index. */
  async diagnose(error: unknown, archive: Archive, entry: Entry): Promise<unknown> {
    if (hasCode(error, "CORRUPT")) {
      const isReplaced = async (): Promise<boolean> =>
        (await this.source.isReplaced(archive.version)) || !(await archive.stillLists(entry));
      if (!(await isReplaced().catch((failure: unknown) => hasCode(failure, "CHANGED"))))
        return error;
    } else if (!hasCode(error, "CHANGED")) {
      return error;
    }
    await this.retire(archive);
    return new ResourceError(
      "CHANGED",
      "the archive was replaced while it was being read; try again",
      { cause: error },
    );
  }

  async close(): Promise<void> {
    this.#lifetime.abort(new ResourceError("CLOSED", "the container has been closed"));
    await this.#opening?.catch(() => {});
    this.#current = undefined;
    await Promise.all([...this.#open].map((archive) => this.#close(archive)));
  }

  async #check(archive: Archive): Promise<void> {
    const wasInDoubt = this.#isInDoubt;
    this.#isInDoubt = false;
    try {
      if (wasInDoubt && !this.source.isLocal) await this.revalidate({ signal: this.lifetime });
      else if (await this.source.isReplaced(archive.version)) await this.retire(archive);
    } catch (error) {
      this.#isInDoubt = wasInDoubt;
      throw error;
    } finally {
      this.#checkedAt = performance.now();
      this.#checking = undefined;
    }
  }

  async #openCurrent(): Promise<void> {
    try {
      const file = await this.source.open({ signal: this.lifetime });
      this.#current = await Archive.open(file, this.settings, this.lifetime);
      this.#open.add(this.#current);
    } finally {
      this.#opening = undefined;
    }
  }

  #close(archive: Archive): Promise<void> {
    return archive.close().finally(() => this.#open.delete(archive));
  }
}
