import { ResourceError, type AbortOptions } from "@holdall/core";
import { hasCode, raceAbort, throwIfAborted } from "@holdall/core/internal";
import type { ArchiveSource } from "./archive-source.js";
import { Archive, type ArchiveSettings } from "./archive.js";
import type { Entry } from "./format/central-directory.js";

/** Keeps the current version of an archive open, and older ones for as long as they are being read. */
export class ArchiveKeeper {
  readonly #lifetime = new AbortController();
  readonly #open = new Set<Archive>();
  #current: Archive | undefined;
  #opening: Promise<void> | undefined;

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

  /** Lets go of the current archive unless its source vouches for it. */
  async refresh(options?: AbortOptions): Promise<void> {
    await this.#opening?.catch(() => {});
    const archive = this.#current;
    if (archive && !(await this.source.isCurrent(archive.version, options)))
      await this.retire(archive);
  }

  /** True if the source knows that the archive has been replaced. The next use then opens the new one. */
  async retireIfReplaced(archive: Archive): Promise<boolean> {
    const isReplaced = (await this.source.isCurrent(archive.version)) === false;
    if (isReplaced) await this.retire(archive);
    return isReplaced;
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
        (await this.retireIfReplaced(archive)) || !(await archive.stillLists(entry));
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
