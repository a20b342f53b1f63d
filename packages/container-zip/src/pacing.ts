// Small entries are read and inflated synchronously, so a run of them would never leave the
// microtask queue. The event loop belongs to the process, so all archives share this account.
import { Semaphore } from "@holdall/core/internal/async";
import { setImmediate as nextTurn } from "node:timers/promises";

const SLICE_MS = 3;

const line = new Semaphore(1);
let sliceStart: number | undefined;

/** Lets callers through one at a time, and gives timers and I/O a turn whenever a slice is used up. */
export async function pace(): Promise<void> {
  if (!line.tryAcquire()) await line.acquire();
  // Even an await of nothing lets the caller before this one get on with its work.
  await (sliceStart !== undefined && performance.now() - sliceStart > SLICE_MS
    ? nextTurn()
    : undefined);
  if (sliceStart === undefined) {
    sliceStart = performance.now();
    setImmediate(() => (sliceStart = undefined));
  }
  line.release();
}
