import type { AbortOptions, RandomAccess } from "@holdall/core";
import { raceAbort } from "@holdall/core/internal/async";
import { LRUCache } from "lru-cache";
import { readRange } from "./format/records.js";

const PAGE_BYTES = 16 * 1024;
const CACHED_PAGES = 1024;
const MAX_REQUEST_PAGES = 256;
/** Fetching a gap of this many pages is cheaper than another request. */
const MAX_GAP_PAGES = 4;

interface WantedPage {
  resolve(bytes: Uint8Array): void;
  reject(error: unknown): void;
}

/**
 * Reads a remote file in cached pages. Reads made in one turn of the event loop share requests,
 * and a run of neighbouring reads fetches further and further ahead.
 */
export class PagedReader implements RandomAccess {
  readonly size: number;
  readonly chunks: RandomAccess["chunks"];
  readonly #pages = new LRUCache<number, Promise<Uint8Array>>({ max: CACHED_PAGES });
  readonly #wanted = new Map<number, WantedPage[]>();
  #readAhead = 0;
  /** The page after the last request. */
  #lastEnd = -Infinity;

  constructor(
    private readonly file: RandomAccess,
    /** Requests are shared between callers, so only the archive's closing aborts them. */
    private readonly lifetime: AbortSignal,
  ) {
    this.size = file.size;
    this.chunks = file.chunks?.bind(file);
  }

  /** Takes in bytes that reach to the end of the file. */
  seed(start: number, bytes: Uint8Array): void {
    for (let page = Math.ceil(start / PAGE_BYTES); page * PAGE_BYTES < this.size; page++) {
      const offset = page * PAGE_BYTES - start;
      this.#pages.set(page, Promise.resolve(bytes.subarray(offset, offset + PAGE_BYTES)));
    }
  }

  async read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array> {
    if (length > MAX_REQUEST_PAGES * PAGE_BYTES) return this.file.read(offset, length, options);
    const first = Math.floor(offset / PAGE_BYTES);
    const count = Math.ceil((offset + length) / PAGE_BYTES) - first;
    const pages = Array.from(
      { length: count },
      (_, index) => this.#pages.get(first + index) ?? this.#want(first + index),
    );
    const bytes = await raceAbort(Promise.all(pages), options?.signal);
    const start = offset - first * PAGE_BYTES;
    return (count === 1 ? bytes[0] : Buffer.concat(bytes)).subarray(start, start + length);
  }

  #want(page: number): Promise<Uint8Array> {
    if (this.#wanted.size === 0) setImmediate(() => this.#fetchWanted());
    const bytes = new Promise<Uint8Array>((resolve, reject) => {
      this.#wanted.set(page, [...(this.#wanted.get(page) ?? []), { resolve, reject }]);
    });
    this.#pages.set(page, bytes);
    return bytes;
  }

  #fetchWanted(): void {
    const pages = [...this.#wanted.keys()].sort((a, b) => a - b);
    let runStart = 0;
    for (const [index, page] of pages.entries()) {
      const next = pages[index + 1] ?? Infinity;
      if (next - page <= MAX_GAP_PAGES + 1 && next - pages[runStart] < MAX_REQUEST_PAGES) continue;
      this.#fetch(pages[runStart], this.#extend(pages[runStart], page + 1));
      runStart = index + 1;
    }
    this.#wanted.clear();
  }

  /** Where a request should end, given the pages that it must cover. */
  #extend(first: number, end: number): number {
    const continuesARun = first >= this.#lastEnd && first <= this.#lastEnd + MAX_GAP_PAGES;
    this.#readAhead = continuesARun
      ? Math.min(MAX_REQUEST_PAGES, Math.max(MAX_GAP_PAGES, this.#readAhead * 2))
      : 0;
    let extended = end;
    while (
      extended < end + this.#readAhead &&
      extended * PAGE_BYTES < this.size &&
      !this.#pages.has(extended)
    )
      extended++;
    return (this.#lastEnd = extended);
  }

  #fetch(first: number, end: number): void {
    const offset = first * PAGE_BYTES;
    const request = readRange(this.file, offset, Math.min(end * PAGE_BYTES, this.size) - offset, {
      signal: this.lifetime,
    });
    for (let page = first; page < end; page++) {
      const start = (page - first) * PAGE_BYTES;
      // Copied, so that one cached page does not keep a whole response alive.
      const bytes = request.then(
        (whole) => new Uint8Array(whole.subarray(start, start + PAGE_BYTES)),
      );
      this.#pages.set(page, bytes);
      bytes.catch(() => this.#pages.delete(page));
      for (const { resolve, reject } of this.#wanted.get(page) ?? []) bytes.then(resolve, reject);
    }
  }
}
