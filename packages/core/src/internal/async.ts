// Shared between Holdall's own packages, which are released together. Not public API.
export {
  Cancellation,
  abortError,
  onAbort,
  raceAbort,
  raceCancellation,
  throwIfAborted,
  throwIfCancelled,
} from "../async/abort.js";
export { KeyedQueue } from "../async/keyed-queue.js";
export { Semaphore } from "../async/semaphore.js";
export { nextTurn, pace } from "../async/pacing.js";
export { forEachAtOnce } from "../async/pool.js";
