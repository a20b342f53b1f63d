import type { ArchiveKeeper, Piece } from "@holdall/archive";
import { ResourceError, type AbortOptions } from "@holdall/core";
import { nextTurn, throwIfAborted } from "@holdall/core/internal/async";
import { overtaken, runWithin, type Transactions } from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { ZipArchive } from "../zip-archive.js";
import { ChangeSet, type Change } from "./change-set.js";
import { CipherChooser } from "./choose-cipher.js";
import { rewrite } from "./rewrite.js";

/** Who asks for a change. */
export interface Origin extends AbortOptions {
  readonly transactions: Transactions;
}

export interface Request extends Origin {
  /** Made together or not at all. */
  readonly changes: readonly Change[];
  /** True for one change whose content is in memory, and which so cannot make others fail. */
  readonly canShare: boolean;
}

interface Waiting extends Request {
  resolve(): void;
  reject(error: unknown): void;
}

/** Runs one rewrite at a time. The changes that have come meanwhile share the next. */
export class RewriteQueue {
  readonly #waiting: Waiting[] = [];
  readonly #ciphers: CipherChooser;
  #running: Promise<void> | undefined;

  constructor(private readonly keeper: ArchiveKeeper<ZipArchive>) {
    this.#ciphers = new CipherChooser(keeper.source.label);
  }

  add(request: Request): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ ...request, resolve, reject });
      this.#running ??= this.#run();
    });
  }

  async drain(): Promise<void> {
    await this.#running;
  }

  async #run(): Promise<void> {
    do {
      await nextTurn();
      const { transactions } = this.#waiting[0];
      // The archive around this one may hold a rewrite back in a batch, and then drop it.
      const firstApart = this.#waiting.findIndex(
        (request) => !request.canShare || request.transactions !== transactions,
      );
      const group = this.#waiting.splice(0, firstApart < 0 ? Infinity : Math.max(1, firstApart));
      // Settling a request that has been refused by itself does nothing.
      await runWithin(transactions, () => this.#apply(group, transactions)).then(
        () => group.forEach(({ resolve }) => resolve()),
        (error: unknown) => group.forEach(({ reject }) => reject(error)),
      );
    } while (this.#waiting.length > 0);
    this.#running = undefined;
  }

  async #apply(group: readonly Waiting[], transactions: Transactions): Promise<void> {
    const { keeper } = this;
    await keeper.revalidate();
    const { version, changes, accepted, cipher } = await keeper.use(undefined, async (archive) => {
      const { obstacle } = archive.directory;
      if (obstacle)
        throw new ResourceError(
          "UNSUPPORTED",
          `the archive cannot be changed, because ${obstacle}`,
        );
      const set = new ChangeSet(archive);
      const accepted = group.filter((request) => admit(request, set));
      const changes = set.changes.entries;
      const addsContent = [...changes.values()].some(({ file }) => file);
      this.#ciphers.observe(archive);
      const cipher = addsContent ? await this.#ciphers.choose(archive) : undefined;
      return { version: archive.file.version, changes, accepted, cipher };
    });
    if (accepted.length === 0) return;

    const signal = accepted.length === 1 ? accepted[0].signal : undefined;
    const settings = { cipher, now: new Date(), signal };
    const letGo = (): Promise<void> => keeper.forget();
    async function* pieces(): AsyncGenerator<Piece> {
      const [archive, release] = await keeper.use(
        undefined,
        (held) => [held, keeper.hold(held)] as const,
      );
      try {
        if (archive.file.version !== version) throw overtaken();
        yield* rewrite(archive, changes, settings);
      } finally {
        // Windows renames nothing over a file that is open.
        await letGo().finally(release);
      }
    }
    try {
      await keeper.source.replace({ replaces: version, pieces, letGo, signal, transactions });
    } finally {
      for (const transaction of transactions) transaction.onEnd(keeper.doubt);
      // That the old version did not close says nothing of whether the new one is stored.
      await letGo().catch(() => {});
    }
  }
}

function admit(request: Waiting, set: ChangeSet): boolean {
  let resourceName: string | undefined;
  try {
    throwIfAborted(request.signal);
    for (const change of request.changes) {
      resourceName = change.name;
      set.add(change);
    }
    return true;
  } catch (error) {
    request.reject(toResourceError(error, "SAVE_FAILED", { resourceName }));
    return false;
  }
}
