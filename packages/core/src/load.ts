import { abortError, onAbort } from "./abort.js";
import { Cancellation } from "./cancellation.js";
import type { Reading } from "./dependency-graph.js";
import type { Place } from "./resource-error.js";

/** Work in flight that callers share. It is cancelled when the last of them gives up. */
export class Load {
  readonly cancellation = new Cancellation();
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
    return !this.reading.stale && !this.cancellation.error;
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
