import { ResourceError, type Place } from "../errors/resource-error.js";

export interface AbortOptions {
  signal?: AbortSignal | undefined;
}

export function abortError(signal: AbortSignal, place: Place = {}): ResourceError {
  const cause: unknown = signal.reason;
  // The manager aborts with errors of its own, to say why.
  if (cause instanceof ResourceError && (cause.code === "CLOSED" || cause.code === "ABORTED")) {
    return new ResourceError(cause.code, cause.reason, { ...place, cause: cause.cause });
  }
  return new ResourceError("ABORTED", "the caller's signal aborted the operation", {
    ...place,
    cause,
  });
}

export function throwIfAborted(signal: AbortSignal | undefined, place?: Place): void {
  if (signal?.aborted) throw abortError(signal, place);
}

const listenersBySignal = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` on abort, and returns the way to stop listening. However many operations share
 * a signal, it gets one real listener: Node warns from the eleventh on.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  let listeners = listenersBySignal.get(signal);
  if (!listeners) listenersBySignal.set(signal, (listeners = new Set()));
  if (listeners.size === 0) signal.addEventListener("abort", tellListeners);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener("abort", tellListeners);
  };
}

function tellListeners(this: AbortSignal): void {
  for (const listener of listenersBySignal.get(this)!) listener();
}

/** Stops waiting on abort. The work itself goes on, and its failure is then ignored. */
export function raceAbort<T>(
  work: Promise<T>,
  signal: AbortSignal | undefined,
  place?: Place,
): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal, place));
    if (signal.aborted) abort();
    const stopListening = onAbort(signal, abort);
    void work.finally(stopListening).then(resolve, reject);
  });
}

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

/** Like `raceAbort`, but a load needs no signal for it: the manager stops waiting by itself. */
export function raceCancellation<T>(
  work: Promise<T>,
  options: AbortOptions | undefined,
): Promise<T> {
  return options instanceof LazyOptions ? work : raceAbort(work, options?.signal);
}
