/** Items in the order of their last use. They carry the links themselves, so a use costs no look-up. */
export class RecencyList<Item extends { older: Item | undefined; newer: Item | undefined }> {
  oldest: Item | undefined;
  #newest: Item | undefined;

  add(item: Item): void {
    item.older = this.#newest;
    if (this.#newest) this.#newest.newer = item;
    this.#newest = item;
    this.oldest ??= item;
  }

  /** False if it was not in the list. */
  remove(item: Item): boolean {
    const { older, newer } = item;
    if (!older && this.oldest !== item) return false;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    item.older = item.newer = undefined;
    return true;
  }
}
