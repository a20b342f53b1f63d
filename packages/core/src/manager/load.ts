import { Cancellation, abortError, onAbort } from "../async/abort.js";
import type { Reading } from "../cache/dependency-graph.js";
import { pendingTransactions } from "../containers/transactions.js";
import { ResourceError, type Place } from "../errors/resource-error.js";
import type { ResourceType } from "../loaders/resource-type.js";

/** Work in flight that callers share. It is cancelled when the last of them gives up. */
export class Load {
  readonly cancellation = new Cancellation();
  /** The batches whose changes it may read. */
  readonly transactions = pendingTransactions();
  hasStarted = false;
  readonly #result: Promise<unknown>;
  #waiting = 0;

  constructor(
    readonly reading: Reading,
    readonly place: Place & { resourceName: string },
    run: (load: Load) => Promise<unknown>,
  ) {
    // Deferred, so that the load is on record before any user code runs, and so that a long chain
    // of dependencies does not grow the stack.
    this.#result = Promise.resolve(this).then(run);
  }

  get canBeJoined(): boolean {
    const seesTheSame = this.transactions.at(-1) === pendingTransactions().at(-1);
    return seesTheSame && !this.reading.stale && !this.cancellation.error;
  }

  /** Resolves, never rejects, when the load has ended and its stream is closed. */
  async ended(): Promise<void> {
    await Promise.allSettled([this.#result]);
  }

  join(signal: AbortSignal | undefined): Promise<unknown> {
    this.#waiting++;
    if (!signal) return this.#result;
    return new Promise((resolve, reject) => {
      const stopListening = onAbort(signal, () => {
        stopListening();
        const error = abortError(signal, this.place);
        // The last caller hears from the load itself, once the stream is closed.
        if (--this.#waiting === 0) this.cancellation.cancel(error);
        else reject(error);
      });
      void this.#result.finally(stopListening).then(resolve, reject);
    });
  }
}

export class LoadsInFlight {
  readonly #all = new Set<Load>();
  readonly #shared = new Map<ResourceType<unknown> | undefined, Map<string, Load>>();

  add(load: Load, isShared: boolean): void {
    this.#all.add(load);
    if (!isShared) return;
    const { type, name } = load.reading;
    this.#shared.set(type, (this.#shared.get(type) ?? new Map<string, Load>()).set(name, load));
  }

  remove(load: Load): void {
    this.#all.delete(load);
    const { type, name } = load.reading;
    const byName = this.#shared.get(type);
    if (byName?.get(name) === load) byName.delete(name);
  }

  findShared(type: ResourceType<unknown>, name: string): Load | undefined {
    const load = this.#shared.get(type)?.get(name);
    return load?.canBeJoined ? load : undefined;
  }

  async cancelAll(): Promise<void> {
    const loads = [...this.#all];
    for (const { cancellation, place } of loads) {
      cancellation.cancel(new ResourceError("CLOSED", "the manager was closed", place));
    }
    await Promise.all(loads.map((load) => load.ended()));
  }
}
