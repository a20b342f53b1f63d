// Small entries are read and inflated synchronously, so a run of them would never leave the
// microtask queue. The event loop belongs to the process, so all such work shares this account.
import { Semaphore } from "./semaphore.js";

/** A page's `setImmediate`, if it has one, is some library's imitation. */
const hasImmediates = globalThis.process?.versions?.node !== undefined;
/** A turn of a page's event loop costs far more than one of Node's. */
const SLICE_MS = hasImmediates ? 3 : 8;
/** In workerd no request may wait for another, and the clock stands still while code runs. */
const isWorkerd = "WebSocketPair" in globalThis;

const line = /* @__PURE__ */ new Semaphore(1);
/** By `Date`, which may jump, because Node takes milliseconds to load `performance`. */
let sliceStart: number | undefined;
let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** Resolves when timers, I/O and a page's events have had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (hasImmediates && typeof setImmediate === "function") return void setImmediate(resolve);
    if (isWorkerd || typeof MessageChannel !== "function") return void setTimeout(resolve);
    // A browser holds a chain of timers back by 4 ms each, and by a second in a hidden tab.
    (channel ??= new MessageChannel()).port1.onmessage = () => waiting.shift()!();
    waiting.push(resolve);
    channel.port2.postMessage(0);
  });
}

/** Lets callers through one at a time, and gives the event loop a turn whenever a slice is used up. */
export async function pace(): Promise<void> {
  if (isWorkerd) return;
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
