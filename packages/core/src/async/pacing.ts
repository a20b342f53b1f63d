// Small entries are read and inflated synchronously, so a run of them would never leave the
// microtask queue. The event loop belongs to the process, so all such work shares this account.
import { Semaphore } from "./semaphore.js";

/** A turn of a page's event loop costs a hundred times as much as one of Node's. */
const SLICE_MS = typeof setImmediate === "function" ? 3 : 8;

// Times are by `Date`, which may jump, because Node takes milliseconds to load `performance`.
const line = /* @__PURE__ */ new Semaphore(1);
let sliceStart: number | undefined;

/** Resolves when timers, I/O and a page's events have had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    if (typeof MessageChannel !== "function") return void setTimeout(resolve);
    // A browser holds a chain of timers back by 4 ms each, and by a second in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Lets callers through one at a time, and gives the event loop a turn whenever a slice is used up. */
export async function pace(): Promise<void> {
  if (!line.tryAcquire()) await line.acquire();
  // Even an await of nothing lets the caller before this one get on with its work.
  await (sliceStart !== undefined && Math.abs(Date.now() - sliceStart) > SLICE_MS
    ? nextTurn()
    : undefined);
  if (sliceStart === undefined) {
    sliceStart = Date.now();
    void nextTurn().then(() => (sliceStart = undefined));
  }
  line.release();
}
