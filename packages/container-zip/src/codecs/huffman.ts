const MAX_CODE_LENGTH = 15;

/** Reads a DEFLATE stream's bits, least significant first, from the bytes that have arrived. */
export class BitReader {
  #bytes: Uint8Array = new Uint8Array(0);
  #bitPosition = 0;

  get bytesLeft(): number {
    return this.#bytes.length - Math.ceil(this.#bitPosition / 8);
  }

  append(chunk: Uint8Array): void {
    this.#bytes = Buffer.concat([this.#bytes.subarray(Math.floor(this.#bitPosition / 8)), chunk]);
    this.#bitPosition %= 8;
  }

  /** Up to 16 bits. Those past the end read as zero. */
  peek(count: number): number {
    const bytes = this.#bytes;
    const index = Math.floor(this.#bitPosition / 8);
    const word = bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16);
    return (word >>> (this.#bitPosition & 7)) & ((1 << count) - 1);
  }

  skip(count: number): void {
    this.#bitPosition += count;
    if (this.#bitPosition > this.#bytes.length * 8) throw new Error("unexpected end of data");
  }

  read(count: number): number {
    const bits = this.peek(count);
    this.skip(count);
    return bits;
  }

  alignToByte(): void {
    this.skip(-this.#bitPosition & 7);
  }
}

/** A canonical Huffman code (RFC 1951, 3.2.2), decoded by one look-up. */
export class HuffmanCode {
  /** By the next bits: the symbol times 16, plus the length of its code. Zero where no code fits. */
  readonly #table: Uint16Array;
  readonly #bits: number;

  constructor(lengths: readonly number[]) {
    this.#bits = Math.max(1, ...lengths);
    this.#table = new Uint16Array(1 << this.#bits);
    let code = 0;
    for (let length = 1; length <= MAX_CODE_LENGTH; length++, code <<= 1) {
      for (
        let symbol = lengths.indexOf(length);
        symbol >= 0;
        symbol = lengths.indexOf(length, symbol + 1)
      ) {
        if (code >= 1 << length) throw new Error("too many codes of one length");
        const first = reverseBits(code++, length);
        for (let index = first; index < this.#table.length; index += 1 << length)
          this.#table[index] = symbol * 16 + length;
      }
    }
  }

  read(input: BitReader): number {
    const found = this.#table[input.peek(this.#bits)];
    if (found === 0) throw new Error("invalid code");
    input.skip(found & 15);
    return found >>> 4;
  }
}

function reverseBits(code: number, length: number): number {
  let reversed = 0;
  for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >>> bit) & 1);
  return reversed;
}
