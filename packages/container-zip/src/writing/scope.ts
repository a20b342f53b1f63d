import { AsyncLocalStorage } from "node:async_hooks";

/** A value that the code within `run` sees, through all its awaits, and that other code does not. */
export class Scope<T> {
  readonly #storage = new AsyncLocalStorage<T>();
  #runs = 0;

  get value(): T | undefined {
    return this.#storage.getStore();
  }

  async run<R>(value: T, work: () => R | Promise<R>): Promise<R> {
    this.#runs++;
    try {
      return await this.#storage.run(value, work);
    } finally {
      // While it is enabled, every promise in the process costs more.
      if (--this.#runs === 0) this.#storage.disable();
    }
  }
}
