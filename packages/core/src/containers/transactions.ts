import type { AsyncLocalStorage } from "node:async_hooks";
import { foldCase } from "../names/names.js";

/** The batches that some code runs within, the outermost first. Each nesting has one such list. */
export type Transactions = readonly Transaction[];

export const NO_TRANSACTIONS: Transactions = [];

/** Set only while it is needed, since it makes every promise in the process cost more. */
let storage: AsyncLocalStorage<Transactions> | undefined;
let storageUsers = 0;
/** A browser cannot tell which code runs within a batch, so there all code does while its work runs. */
let running = NO_TRANSACTIONS;

/** A change asks this once, when it is called, and takes the answer along. */
export function currentTransactions(): Transactions {
  return storage ? (storage.getStore() ?? NO_TRANSACTIONS) : running;
}

/** Those of the caller's whose changes are still held back, so that it may read what others cannot. */
export function pendingTransactions(): Transactions {
  const all = currentTransactions();
  return all.length === 0 ? all : all.filter(({ isPending }) => isPending);
}

/** For work that is done on behalf of another caller, or of all callers. */
export function runWithin<T>(transactions: Transactions, work: () => T): T {
  return storage && currentTransactions() !== transactions
    ? storage.run(transactions, work)
    : work();
}

/** One batch of one container, from its start until its changes are passed on or dropped. */
export class Transaction {
  isPending = true;
  /** True if the changes were passed on. */
  readonly outcome: Promise<boolean>;
  readonly #changed = new Set<string>();
  readonly #endListeners = new Set<() => void>();
  #settle!: (isKept: boolean) => void;

  constructor(readonly owner: object) {
    this.outcome = new Promise((resolve) => (this.#settle = resolve));
  }

  get hasChanges(): boolean {
    return this.#changed.size > 0;
  }

  /** Errs toward true, for names that differ only in case. */
  hasChanged(owner: object, name: string): boolean {
    return owner === this.owner && this.#changed.has(foldCase(name));
  }

  noteChange(name: string): void {
    this.#changed.add(foldCase(name));
  }

  onEnd(listener: () => void): void {
    if (this.isPending) this.#endListeners.add(listener);
  }

  /** Runs `work` within this transaction, and then `commit` outside it. */
  async run<T>(work: () => T | Promise<T>, commit: () => Promise<void>): Promise<T> {
    const within = [...currentTransactions(), this];
    let isKept = false;
    holdStorage();
    try {
      const result = await (storage ? storage.run(within, work) : this.#runEverywhere(work));
      await commit();
      isKept = true;
      return result;
    } finally {
      this.isPending = false;
      this.#settle(isKept);
      // What the work left running has to be refused for as long as any of it is left.
      if (isKept) releaseStorage();
      else (dropped ??= new FinalizationRegistry(releaseStorage)).register(this, undefined);
      for (const listener of this.#endListeners) listener();
      this.#endListeners.clear();
    }
  }

  async #runEverywhere<T>(work: () => T | Promise<T>): Promise<T> {
    running = [...running, this];
    try {
      return await work();
    } finally {
      running = running.filter((transaction) => transaction !== this);
    }
  }
}

let dropped: FinalizationRegistry<undefined> | undefined;

/** Looked up rather than imported, so that the package bundles for a browser as it is. */
function findStorageClass(): typeof AsyncLocalStorage | undefined {
  return globalThis.process?.getBuiltinModule?.("node:async_hooks")?.AsyncLocalStorage;
}

/** False in a browser. */
export function canTellCallersApart(): boolean {
  return findStorageClass() !== undefined;
}

function holdStorage(): void {
  const Storage = findStorageClass();
  if (storageUsers++ === 0) storage = Storage && new Storage();
}

function releaseStorage(): void {
  if (--storageUsers > 0) return;
  try {
    storage?.disable();
  } catch {
    // workerd has no `disable`, and no cost to save by it.
  }
  storage = undefined;
}
