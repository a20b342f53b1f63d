import { ResourceError, type Place } from "./resource-error.js";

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
