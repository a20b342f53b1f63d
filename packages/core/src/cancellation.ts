import type { AbortOptions } from "./container.js";
import type { ResourceError } from "./resource-error.js";

/** Stops one load. An `AbortSignal` costs as much as a small read, so one is made only on demand. */
export class Cancellation {
  #error: ResourceError | undefined;
  #controller: AbortController | undefined;
  #interrupt: ((error: ResourceError) => void) | undefined;

  get error(): ResourceError | undefined {
    return this.#error;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#error) this.#controller.abort(this.#error);
    return this.#controller.signal;
  }

  /** For a container. `signal` is an own property, so that it survives being spread. */
  get options(): AbortOptions {
    const getSignal = (): AbortSignal => this.signal;
    return {
      get signal() {
        return getSignal();
      },
    };
  }

  cancel(error: ResourceError): void {
    if (this.#error) return;
    this.#error = error;
    this.#interrupt?.(error);
    this.#controller?.abort(error);
  }

  /** Waits for `work` until cancelled. One wait at a time. */
  race<T>(work: T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#error) reject(this.#error);
      this.#interrupt = reject;
      Promise.resolve(work).then(resolve, reject);
    });
  }
}
