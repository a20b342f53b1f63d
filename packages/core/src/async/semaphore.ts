import { abortError, onAbort, throwIfAborted } from "./abort.js";

interface Waiter {
  /** Unset once the waiter has given up. */
  admit: (() => void) | undefined;
  next?: Waiter;
}

/** Admits a bounded number of holders, first come first served. */
export class Semaphore {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(permits: number) {
    this.#free = permits;
  }

  tryAcquire(): boolean {
    if (this.#free < 1) return false;
    this.#free--;
    return true;
  }

  async acquire(signal?: AbortSignal): Promise<void> {
    throwIfAborted(signal);
    if (this.tryAcquire()) return;
    let stopListening: (() => void) | undefined;
    await new Promise<void>((admit, reject) => {
      const waiter: Waiter = { admit };
      if (this.#last) this.#last.next = waiter;
      this.#first ??= waiter;
      this.#last = waiter;
      stopListening =
        signal &&
        onAbort(signal, () => {
          waiter.admit = undefined;
          reject(abortError(signal));
        });
    }).finally(stopListening);
  }

  release(): void {
    for (let waiter = this.#first; waiter; waiter = this.#first) {
      this.#first = waiter.next;
      if (!this.#first) this.#last = undefined;
      if (waiter.admit) return waiter.admit();
    }
    this.#free++;
  }

  async run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    await this.acquire(signal);
    try {
      return await work();
    } finally {
      this.release();
    }
  }
}
