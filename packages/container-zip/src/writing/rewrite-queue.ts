import type { ArchiveKeeper, Piece } from "@holdall/archive";
import { ResourceError } from "@holdall/core";
import { nextTurn, throwIfAborted } from "@holdall/core/internal/async";
import { overtaken, type ChangeOptions } from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import type { ZipArchive } from "../zip-archive.js";
import { ChangeSet, type Change } from "./change-set.js";
import { chooseCipher } from "./choose-cipher.js";
import { rewrite } from "./rewrite.js";

export interface Request extends ChangeOptions {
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
  #running: Promise<void> | undefined;

  constructor(private readonly keeper: ArchiveKeeper<ZipArchive>) {}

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
      const firstAlone = this.#waiting.findIndex(({ canShare }) => !canShare);
      const group = this.#waiting.splice(0, firstAlone < 0 ? Infinity : Math.max(1, firstAlone));
      // Settling a request that has been refused by itself does nothing.
      await this.#apply(group).then(
        () => group.forEach(({ resolve }) => resolve()),
        (error: unknown) => group.forEach(({ reject }) => reject(error)),
      );
    } while (this.#waiting.length > 0);
    this.#running = undefined;
  }

  async #apply(group: readonly Waiting[]): Promise<void> {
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
      const cipher = addsContent ? await chooseCipher(archive) : undefined;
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
    // The archive around this one may hold the change back in a batch, and then drop it.
    const onBatchEnd = (): void => {
      keeper.doubt();
      for (const request of accepted) request.onBatchEnd?.();
    };
    await keeper.source
      .replace({ replaces: version, pieces, letGo, signal, onBatchEnd })
      .finally(letGo);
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
