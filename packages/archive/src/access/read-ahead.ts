import type { AbortOptions, RandomAccess } from "@holdall/core";

const BLOCK_BYTES = 96 * 1024;
/** Reads overlap a little, and skip the data descriptors and folders between entries. */
const NEAR_BYTES = 4096;

/** Serves a run of neighbouring small reads of a local file from one block, to save system calls. */
export class ReadAhead implements RandomAccess {
  readonly size: number;
  readonly chunks: RandomAccess["chunks"];
  #block: Uint8Array = new Uint8Array(0);
  #blockStart = 0;
  #lastEnd = -Infinity;

  constructor(private readonly file: RandomAccess) {
    this.size = file.size;
    this.chunks = file.chunks?.bind(file);
  }

  async read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array> {
    const continuesARun = Math.abs(offset - this.#lastEnd) < NEAR_BYTES;
    this.#lastEnd = offset + length;
    const start = offset - this.#blockStart;
    if (start >= 0 && start + length <= this.#block.length)
      return this.#block.subarray(start, start + length);
    if (!continuesARun || length >= BLOCK_BYTES) return this.file.read(offset, length, options);

    const block = await this.file.read(offset, Math.min(BLOCK_BYTES, this.size - offset), options);
    this.#block = block;
    this.#blockStart = offset;
    return block.subarray(0, length);
  }
}
