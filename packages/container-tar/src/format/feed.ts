import type { AbortOptions, RandomAccess } from "@holdall/core";
import { concatBytes, readRange } from "@holdall/core/internal/containers";

/** An archive as the indexer reads it: forwards only. */
export interface Feed {
  /** As much of the range as the archive holds. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Whether the archive is this long. What lies before is not read again. */
  reaches(end: number): Promise<boolean>;
}

export function feedOfFile(file: RandomAccess, options: AbortOptions): Feed {
  return {
    read: async (offset, length) =>
      offset < file.size
        ? readRange(file, offset, Math.min(length, file.size - offset), options)
        : new Uint8Array(0),
    reaches: async (end) => end <= file.size,
  };
}

/** Lets an archive be indexed while it is being inflated. */
export class StreamFeed implements Feed {
  #held: Uint8Array = new Uint8Array(0);
  /** The offset after what is held. */
  #end = 0;

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  async read(offset: number, length: number): Promise<Uint8Array> {
    if (offset + length > this.#end) await this.#pull(offset, offset + length);
    const start = offset - this.#end + this.#held.length;
    return this.#held.subarray(start, start + length);
  }

  async reaches(end: number): Promise<boolean> {
    return end <= this.#end || this.#pull(end, end);
  }

  /** Reads on until `to`, and keeps what lies from `from` on. */
  async #pull(from: number, to: number): Promise<boolean> {
    const pieces = from < this.#end ? [this.#held.subarray(from - this.#end)] : [];
    while (this.#end < to) {
      const next = await this.chunks.next();
      if (next.done) break;
      if ((this.#end += next.value.length) > from) pieces.push(next.value);
    }
    this.#held = pieces.length === 1 ? pieces[0] : concatBytes(pieces);
    return this.#end >= to;
  }
}
