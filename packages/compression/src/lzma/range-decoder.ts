const SIGN = 1 << 31;
const PROBABILITY_BITS = 11;
const ADAPTATION_BITS = 5;

export const EVEN_ODDS = 1 << (PROBABILITY_BITS - 1);

/** LZMA's arithmetic decoder. `range` and `code` are unsigned, but kept as signed numbers for speed. */
export class RangeDecoder {
  input: Uint8Array = new Uint8Array(0);
  position = 0;
  /** How likely each kind of bit is to be zero. */
  probabilities = new Uint16Array(0);
  #range = -1;
  #code = 0;

  get isFinished(): boolean {
    return this.#code === 0;
  }

  start(input: Uint8Array): void {
    if (input[0] !== 0) throw new Error("the range coder starts wrongly");
    this.input = input;
    this.position = 5;
    this.#range = -1;
    this.#code = (input[1] << 24) | (input[2] << 16) | (input[3] << 8) | input[4];
  }

  bit(index: number): number {
    const probability = this.probabilities[index];
    const bound = Math.imul(this.#range >>> PROBABILITY_BITS, probability);
    let bit = 0;
    if ((this.#code ^ SIGN) < (bound ^ SIGN)) {
      this.#range = bound;
      this.probabilities[index] = probability + ((2 * EVEN_ODDS - probability) >> ADAPTATION_BITS);
    } else {
      this.#range = (this.#range - bound) | 0;
      this.#code = (this.#code - bound) | 0;
      this.probabilities[index] = probability - (probability >> ADAPTATION_BITS);
      bit = 1;
    }
    if (this.#range >>> 24 === 0) this.#shift();
    return bit;
  }

  /** A number of `count` bits, the highest first, each judged by those before it. */
  tree(base: number, count: number): number {
    let node = 1;
    while (node < 1 << count) node = (node << 1) | this.bit(base + node);
    return node - (1 << count);
  }

  /** The same, the lowest bit first. */
  reverseTree(base: number, count: number): number {
    let value = 0;
    for (let index = 0, node = 1; index < count; index++) {
      const bit = this.bit(base + node);
      node = (node << 1) | bit;
      value |= bit << index;
    }
    return value;
  }

  /** Bits that are as likely to be one as zero. */
  direct(count: number): number {
    let value = 0;
    for (let index = 0; index < count; index++) {
      this.#range >>>= 1;
      const bit = (this.#code ^ SIGN) >= (this.#range ^ SIGN) ? 1 : 0;
      this.#code = (this.#code - (this.#range & -bit)) | 0;
      value = (value << 1) | bit;
      if (this.#range >>> 24 === 0) this.#shift();
    }
    return value;
  }

  #shift(): void {
    this.#range <<= 8;
    this.#code = (this.#code << 8) | this.input[this.position++];
  }
}
