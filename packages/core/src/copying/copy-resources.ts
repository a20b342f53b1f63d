import { throwIfAborted } from "../async/abort.js";
import { forEachAtOnce } from "../async/pool.js";
import { chunksOf, isBytes } from "../containers/bytes.js";
import type { AbortOptions, Container, ResourceInfo } from "../containers/container.js";
import { infoOf } from "../containers/exists.js";
import { readOnly } from "../containers/read-only.js";
import { storeFiles } from "../containers/storing.js";
import { traitsOf, type ChangeOptions, type FileToStore } from "../containers/traits.js";
import { currentTransactions } from "../containers/transactions.js";
import { ResourceError, quote, toResourceError } from "../errors/resource-error.js";
import type { ResourceWarning } from "../errors/warnings.js";
import type { Progress } from "../manager/batch.js";
import { foldCase } from "../names/names.js";
import { CopySource } from "./copy-source.js";

const STATS_AT_ONCE = 16;

export interface CopyOptions extends AbortOptions {
  /** A glob, or a test of each name. Default: every file. */
  include?: string | ((name: string) => boolean) | undefined;
  /** `done` and `total` are bytes. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Hears of each file that is left out or does not arrive as it is stored. Default: `process.emitWarning`. */
  onWarning?: ((warning: ResourceWarning) => void) | undefined;
}

/** Copies files under their own names, each whole or not at all. It closes neither container. */
export async function copyResources(
  from: Container,
  to: Container,
  options: CopyOptions = {},
): Promise<void> {
  const { onProgress, signal } = options;
  const change: ChangeOptions = { signal, transactions: currentTransactions() };
  const source = new CopySource(from, options);
  try {
    if (!to.write) throw readOnly(to.label);
    throwIfAborted(signal);
    const sorted = await source.list();
    warnOfClashes(sorted, to, source);
    const names = (await from.orderForReading?.(sorted, { signal })) ?? sorted;
    const infos = new Map<string, ResourceInfo>();
    await forEachAtOnce(names, STATS_AT_ONCE, async (name) => {
      infos.set(name, await infoOf(from, name, { signal }));
    });

    const meter = new Meter(infos, onProgress);
    const files = names.map((name): FileToStore => ({
      name,
      modified: infos.get(name)!.modified,
      mode: infos.get(name)!.mode,
      async open() {
        const stream = await source.open(name);
        const { body: given, size = 0 } = stream;
        const isWhole = isBytes(given) && given.length >= size;
        if (isWhole) meter.reach(name, given.length);
        const body = isWhole ? given : meter.count(name, chunksOf(given), signal);
        return { body, size: stream.size, close: () => stream.close?.() };
      },
    }));
    await storeFiles(to, files, change);
  } catch (error) {
    throw error instanceof ResourceError && error.container
      ? error
      : toResourceError(error, "IO", { container: from.label });
  }
}

/** An archive takes the two Unicode forms of a name for one. */
function warnOfClashes(names: readonly string[], to: Container, source: CopySource): void {
  if (!to.ignoreCase && !traitsOf(to).nesting) return;
  const firsts = new Map<string, string>();
  for (const name of names) {
    const key = to.ignoreCase ? foldCase(name) : name.normalize("NFC");
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, name);
    else source.warn(name, `${to.label} may keep only one of it and ${quote(first)}`);
  }
}

/** Counts each byte once, though an archive may read a file twice. */
class Meter {
  readonly #counted = new Map<string, number>();
  #done = 0;
  #total = 0;

  constructor(
    private readonly infos: ReadonlyMap<string, ResourceInfo>,
    private readonly onProgress: CopyOptions["onProgress"],
  ) {
    for (const { size = 0 } of infos.values()) this.#total += size;
  }

  async *count(
    name: string,
    chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<Uint8Array> {
    let length = 0;
    for await (const chunk of chunks) {
      throwIfAborted(signal);
      this.reach(name, (length += chunk.length));
      yield chunk;
    }
    this.reach(name, length);
  }

  reach(name: string, length: number): void {
    const counted = this.#counted.get(name);
    if (counted !== undefined && length <= counted) return;
    this.#counted.set(name, length);
    this.#done += length - (counted ?? 0);
    // A file may be longer than was known.
    this.#total += Math.max(0, length - Math.max(counted ?? 0, this.infos.get(name)!.size ?? 0));
    this.onProgress?.({ done: this.#done, total: this.#total, name });
  }
}
