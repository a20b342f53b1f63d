import type { Archive } from "../archive.js";

/** The versions of an archive that are open, each until nobody holds it. */
export class OpenVersions<A extends Archive<unknown>> {
  readonly #holders = new Map<A, number>();
  readonly #closings = new Set<Promise<void>>();

  /** Whoever opened it is its first holder. */
  add(archive: A): void {
    this.#holders.set(archive, 1);
  }

  hold(archive: A): void {
    this.#count(archive, 1);
  }

  /** Gives a promise only if this closes the archive. */
  release(archive: A): Promise<void> | undefined {
    return this.#count(archive, -1) === 0 ? this.#close(archive) : undefined;
  }

  async closeAll(): Promise<void> {
    const open = [...this.#holders.keys()];
    await Promise.all([...this.#closings, ...open.map((archive) => this.#close(archive))]);
  }

  /** `undefined` for an archive that has been closed under its holders. */
  #count(archive: A, change: 1 | -1): number | undefined {
    const holders = this.#holders.get(archive);
    if (holders === undefined) return undefined;
    this.#holders.set(archive, holders + change);
    return holders + change;
  }

  async #close(archive: A): Promise<void> {
    this.#holders.delete(archive);
    const closing = Promise.resolve(archive.file.close?.());
    this.#closings.add(closing);
    await closing.finally(() => this.#closings.delete(closing));
  }
}
