const MAX_CODE_LENGTH = 15;

/**
 * What a code stands for, packed in one number: the code's length in bits 0 to 3, the count of
 * extra bits in 4 to 8, these flags, and the value from bit 12 on.
 */
export const enum Kind {
  Literal = 0,
  Match = 0x200,
  EndOfBlock = 0x400,
  /** The table does not know: the code is longer than its index, or there is none. */
  Unknown = 0x800,
}

export const meaning = (kind: Kind, value: number, extraBits = 0): number =>
  (value << 12) | kind | (extraBits << 4);

/** A canonical Huffman code (RFC 1951, 3.2.2). One instance serves block after block. */
export class HuffmanCode {
  /** By the next bits of the input. */
  readonly table: Int32Array;
  readonly #counts = new Int32Array(MAX_CODE_LENGTH + 1);
  readonly #places = new Int32Array(MAX_CODE_LENGTH + 2);
  /** The meanings, in the order of their codes. */
  readonly #sorted: Int32Array;

  constructor(
    private readonly tableBits: number,
    private readonly meanings: Int32Array,
  ) {
    this.table = new Int32Array(1 << tableBits);
    this.#sorted = new Int32Array(meanings.length);
  }

  /** Takes the length of each symbol's code from a range of `lengths`. */
  assign(lengths: Uint8Array, start: number, end: number): void {
    const { table, meanings } = this;
    const [counts, places, sorted] = [this.#counts.fill(0), this.#places, this.#sorted];
    for (let index = start; index < end; index++) counts[lengths[index]]++;
    places[1] = 0;
    for (let length = 1, free = 1; length <= MAX_CODE_LENGTH; length++) {
      if ((free = 2 * free - counts[length]) < 0) throw new Error("too many codes of one length");
      places[length + 1] = places[length] + counts[length];
    }
    for (let index = start; index < end; index++) {
      const length = lengths[index];
      if (length > 0) sorted[places[length]++] = meanings[index - start] | length;
    }

    // The table doubles for each length, which repeats the shorter codes where they belong.
    table[0] = Kind.Unknown;
    for (let length = 1, reversed = 0, next = 0; length <= this.tableBits; length++) {
      const half = 1 << (length - 1);
      if (half < 64) for (let index = 0; index < half; index++) table[half + index] = table[index];
      else table.copyWithin(half, 0, half);
      for (let left = counts[length]; left > 0; left--) {
        table[reversed] = sorted[next++];
        // Codes are read from their first bit, so adding one carries downwards.
        const carry = 1 << (31 - Math.clz32(reversed ^ (2 * half - 1)));
        reversed = (reversed & (carry - 1)) | carry;
      }
    }
  }

  /** Finds a code bit by bit, for the few that the table is too small for. */
  search(bits: number): number {
    for (let length = 1, code = 0, skipped = 0; length <= MAX_CODE_LENGTH; length++) {
      const count = this.#counts[length];
      code = (code << 1) | ((bits >>> (length - 1)) & 1);
      if (code < count) {
        const found = this.#sorted[skipped + code];
        if (found & Kind.Unknown) break;
        return found;
      }
      code -= count;
      skipped += count;
    }
    throw new Error("invalid code");
  }
}
