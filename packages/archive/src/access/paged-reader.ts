import type { AbortOptions, RandomAccess } from "@holdall/core";
import { nextTurn, raceAbort } from "@holdall/core/internal/async";
import { concatBytes, readRange } from "@holdall/core/internal/containers";

const PAGE_BYTES = 16 * 1024;
const CACHED_BYTES = 32 * 1024 * 1024;

const MAX_REQUEST_BYTES = 4 * 1024 * 1024;
/** Fetching a gap of this many pages is cheaper than another request. */
const MAX_GAP_PAGES = 4;

type Page = Uint8Array | Promise<Uint8Array>;

/**
 * Reads a remote file in cached pages. Reads made in one turn of the event loop share requests,
 * and a run of neighbouring reads fetches further and further ahead.
 */
export class PagedReader implements RandomAccess {
  readonly size: number;
  readonly chunks: RandomAccess["chunks"];
  readonly #pageBytes: number;
  readonly #maxRequestPages: number;
  /** The least recently used comes first. */
  readonly #pages = new Map<number, Page>();
  readonly #wanted = new Map<number, { page: Page; resolve(bytes: Page): void }>();
  #lastUsed = -1;
  #readAhead = 0;
  /** The page after the last request. */
  #lastEnd = -Infinity;

  constructor(
    private readonly file: RandomAccess,
    /** Requests are shared between callers, so only the archive's closing aborts them. */
    private readonly lifetime: AbortOptions,
    tail: Uint8Array = new Uint8Array(0),
  ) {
    this.size = file.size;
    this.chunks = file.chunks?.bind(file);
    const pageBytes = (this.#pageBytes = file.pageBytes ?? PAGE_BYTES);
    // Large pages are a Blob's, whose bytes arrive on the page's own thread and hold it up.
    this.#maxRequestPages = pageBytes > PAGE_BYTES ? MAX_GAP_PAGES : MAX_REQUEST_BYTES / pageBytes;
    const start = file.size - tail.length;
    for (let index = Math.ceil(start / pageBytes); index * pageBytes < file.size; index++)
      this.#keep(index, tail.subarray(index * pageBytes - start, (index + 1) * pageBytes - start));
  }

  async read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array> {
    if (length > MAX_REQUEST_BYTES) return this.file.read(offset, length, options);
    const first = Math.floor(offset / this.#pageBytes);
    const start = offset - first * this.#pageBytes;
    const pages: Page[] = [];
    while (pages.length * this.#pageBytes < start + length)
      pages.push(this.#use(first + pages.length));

    const arrived = pages.every((page) => ArrayBuffer.isView(page))
      ? pages
      : await raceAbort(Promise.all(pages.map(async (page) => page)), options?.signal);
    const parts = arrived.map((page, index) =>
      page.subarray(index === 0 ? start : 0, start + length - index * this.#pageBytes),
    );
    return parts.length === 1 ? parts[0] : concatBytes(parts);
  }

  #use(index: number): Page {
    const page = this.#pages.get(index);
    if (page && index !== this.#lastUsed) this.#keep(index, page);
    return page ?? this.#wanted.get(index)?.page ?? this.#want(index);
  }

  #keep(index: number, page: Page): void {
    this.#pages.delete(index);
    this.#pages.set((this.#lastUsed = index), page);
    if (this.#pages.size * this.#pageBytes > CACHED_BYTES)
      this.#pages.delete(this.#pages.keys().next().value!);
  }

  #want(index: number): Page {
    if (this.#wanted.size === 0) void nextTurn().then(() => this.#fetchWanted());
    let resolve!: (bytes: Page) => void;
    const page = new Promise<Uint8Array>((settle) => (resolve = settle));
    this.#wanted.set(index, { page, resolve });
    return page;
  }

  #fetchWanted(): void {
    const wanted = [...this.#wanted.keys()].sort((a, b) => a - b);
    let first = wanted[0];
    for (const [place, index] of wanted.entries()) {
      const next = wanted[place + 1] ?? Infinity;
      if (next - index <= MAX_GAP_PAGES + 1 && next - first < this.#maxRequestPages) continue;
      this.#fetch(first, this.#extend(first, index + 1));
      first = next;
    }
    this.#wanted.clear();
  }

  /** Where a request should end, given the pages that it must cover. */
  #extend(first: number, end: number): number {
    const continuesARun = first >= this.#lastEnd && first <= this.#lastEnd + MAX_GAP_PAGES;
    this.#readAhead = continuesARun
      ? Math.min(this.#maxRequestPages, Math.max(MAX_GAP_PAGES, this.#readAhead * 2))
      : 0;
    const limit = Math.min(end + this.#readAhead, this.size / this.#pageBytes);
    let extended = end;
    while (extended < limit && !this.#pages.has(extended)) extended++;
    return (this.#lastEnd = extended);
  }

  #fetch(first: number, end: number): void {
    const offset = first * this.#pageBytes;
    const length = Math.min(end * this.#pageBytes, this.size) - offset;
    const request = readRange(this.file, offset, length, this.lifetime);
    for (let index = first; index < end; index++) {
      const start = (index - first) * this.#pageBytes;
      const page = request.then((whole) => {
        const bytes = whole.subarray(start, start + this.#pageBytes);
        // A small page is copied, so that it does not keep a whole response alive.
        return this.#pageBytes > PAGE_BYTES ? bytes : new Uint8Array(bytes);
      });
      this.#keep(index, page);
      page.then(
        (bytes) => this.#pages.has(index) && this.#pages.set(index, bytes),
        () => this.#pages.delete(index),
      );
      this.#wanted.get(index)?.resolve(page);
    }
  }
}
