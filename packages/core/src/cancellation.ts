import { throwIfAborted } from "./abort.js";
import type { AbortOptions } from "./container.js";
import type { ResourceError } from "./resource-error.js";

const aborting: [AbortController, ResourceError][] = [];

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

  get options(): AbortOptions {
    return new LazyOptions(this);
  }

  cancel(error: ResourceError): void {
    if (this.#error) return;
    this.#error = error;
    this.#interrupt?.(error);
    if (!this.#controller) return;
    // An abort cancels dependencies in turn. They queue, so that a long chain does not grow the stack.
    if (aborting.push([this.#controller, error]) > 1) return;
    for (const [controller, reason] of aborting) controller.abort(reason);
    aborting.length = 0;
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

/** What a container is given. `signal` is an own property, so that it survives being spread. */
class LazyOptions implements AbortOptions {
  static readonly #SIGNAL: PropertyDescriptor = {
    enumerable: true,
    get(this: LazyOptions) {
      return this.#cancellation.signal;
    },
  };

  declare readonly signal: AbortSignal;
  readonly #cancellation: Cancellation;

  constructor(cancellation: Cancellation) {
    this.#cancellation = cancellation;
    Object.defineProperty(this, "signal", LazyOptions.#SIGNAL);
  }

  get isCancelled(): boolean {
    return this.#cancellation.error !== undefined;
  }
}

/** Like `throwIfAborted(options.signal)`, but without having a signal made. */
export function throwIfCancelled(options: AbortOptions | undefined): void {
  if (!(options instanceof LazyOptions) || options.isCancelled) throwIfAborted(options?.signal);
}
