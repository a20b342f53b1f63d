import { onAbort, throwIfAborted } from "../async/abort.js";
import type { AbortOptions } from "../containers/container.js";
import { limitOption } from "../errors/limits.js";
import { ResourceError } from "../errors/resource-error.js";

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The resource that has just been dealt with. */
  readonly name: string;
}

export interface BatchOptions extends AbortOptions {
  /** How many loads run at once. Default: 16. */
  concurrency?: number;
  onProgress?: (progress: Progress) => void;
  /** Hears of each failure, and makes the batch go on without that resource. */
  onFailure?: (error: ResourceError, name: string) => void;
}

/** Gets the names in the order given. After a failure it rejects only when the other loads have stopped. */
export async function runBatch<T>(
  names: readonly string[],
  get: (name: string, signal: AbortSignal) => Promise<T>,
  abandon: (name: string, value: T) => void,
  { concurrency, onProgress, onFailure, signal }: BatchOptions,
): Promise<Map<string, T>> {
  const workers = Math.min(limitOption("concurrency", concurrency, 16, 1), names.length);
  throwIfAborted(signal);
  const controller = new AbortController();
  const stopListening = signal && onAbort(signal, () => controller.abort(signal.reason));
  const values = new Map<string, T>();
  const failures: unknown[] = [];
  const queue = names.values();
  let done = 0;

  const work = async (): Promise<void> => {
    for (const name of queue) {
      try {
        values.set(name, await get(name, controller.signal));
      } catch (error) {
        const isOwnFault =
          error instanceof ResourceError && error.code !== "CLOSED" && !controller.signal.aborted;
        if (!onFailure || !isOwnFault) throw error;
        onFailure(error, name);
      }
      throwIfAborted(controller.signal);
      onProgress?.({ done: ++done, total: names.length, name });
    }
  };
  const stop = (error: unknown): void => {
    failures.push(error);
    controller.abort(new ResourceError("ABORTED", "another load of the batch failed"));
  };

  await Promise.all(Array.from({ length: workers }, () => work().catch(stop)));
  stopListening?.();
  if (failures.length === 0) return new Map([...values].sort(([a], [b]) => (a < b ? -1 : 1)));
  for (const [name, value] of values) abandon(name, value);
  throw failures[0];
}
