/** Buffers have this much to spare, so that the loops may go a word at a time and check their bounds late. */
export const SPARE_BYTES = 16;

export const invalidBlock = (): Error => new Error("a block is invalid");

export const highestBit = (value: number): number => 31 - Math.clz32(value);

/** Up to 25 bits, from a position in bits. */
export function bitsAt(words: DataView, position: number, count: number): number {
  return (words.getInt32(position >>> 3, true) >> (position & 7)) & ((1 << count) - 1);
}

/** Bits that are read from the last to the first. Both numbers are positions in `words`. */
export interface BackwardStream {
  readonly words: DataView;
  readonly first: number;
  readonly end: number;
}

/** A compressed block, whose parts are taken in order. */
export class Block {
  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  #position = 8 * SPARE_BYTES;

  constructor(data: Uint8Array) {
    this.#bytes = new Uint8Array(data.length + 2 * SPARE_BYTES);
    this.#bytes.set(data, SPARE_BYTES);
    this.#words = new DataView(this.#bytes.buffer);
  }

  get bytesLeft(): number {
    return this.#bytes.length - SPARE_BYTES - Math.ceil(this.#position / 8);
  }

  takeBits(count: number): number {
    const bits = bitsAt(this.#words, this.#position, count);
    this.#position += count;
    if (this.bytesLeft < 0) throw invalidBlock();
    return bits;
  }

  /** Starts at the next whole byte. */
  takeBytes(length: number): Uint8Array {
    if (length < 0 || length > this.bytesLeft) throw invalidBlock();
    const start = Math.ceil(this.#position / 8);
    this.#position = 8 * (start + length);
    return this.#bytes.subarray(start, start + length);
  }

  /** The highest bit that is set marks the stream's end. */
  takeStream(length: number): BackwardStream {
    const last = this.takeBytes(length).at(-1);
    if (!last) throw invalidBlock();
    const first = this.#position - 8 * length;
    return { words: this.#words, first, end: this.#position - 8 + highestBit(last) };
  }
}
