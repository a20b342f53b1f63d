// RFC 1951, and Deflate64: the same with a 64 KiB window, two more distance codes, and a length
// code 285 that takes 16 extra bits.
import { cutOff } from "../chunks.js";
import { HuffmanCode, Kind, meaning } from "./huffman-code.js";

const WINDOW = 65_536;
const LONGEST_MATCH = 65_538;
const OUTPUT_BYTES = 256 * 1024;
const INPUT_BYTES = 128 * 1024;
/** More than the longest block header, so that no step has to stop half-way for input. */
const MARGIN = 1024;
/** A length and a distance, each with its extra bits. */
const LONGEST_SYMBOL_BITS = 15 + 16 + 15 + 14;
const LITERAL_BITS = 10;
const DISTANCE_BITS = 8;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const enum Next {
  BlockHeader,
  StoredBytes,
  Symbols,
  Nothing,
  /** The input has ended too soon. */
  Failure,
}

/** Length and distance codes are small floating-point numbers: an exponent, then `precision` bits. */
function scaled(code: number, precision: number, least: number): number {
  const extraBits = Math.max(0, (code >>> precision) - 1);
  const base = (code - (extraBits << precision)) << extraBits;
  return meaning(Kind.Match, least + base, extraBits);
}

function literalMeaning(symbol: number, is64: boolean): number {
  if (symbol <= 256) return meaning(symbol < 256 ? Kind.Literal : Kind.EndOfBlock, symbol);
  if (symbol === 285) return is64 ? meaning(Kind.Match, 3, 16) : meaning(Kind.Match, 258);
  return symbol < 285 ? scaled(symbol - 257, 2, 3) : Kind.Unknown;
}

function makeCode(bits: number, length: number, of: (symbol: number) => number): HuffmanCode {
  return new HuffmanCode(
    bits,
    Int32Array.from({ length }, (_, symbol) => of(symbol)),
  );
}

/** Both buffers have room to spare at their ends, so that the loops may go a word at a time. */
export class Inflater {
  readonly #input = new Uint8Array(INPUT_BYTES + MARGIN);
  readonly #inputWords = new DataView(this.#input.buffer);
  /** The window, followed by output that has not been taken. */
  readonly #output = new Uint8Array(WINDOW + OUTPUT_BYTES + LONGEST_MATCH + 8);
  readonly #outputWords = new DataView(this.#output.buffer);
  readonly #lengths = new Uint8Array(288 + 32);
  readonly #lengthCode = makeCode(7, 19, (symbol) => meaning(Kind.Literal, symbol));
  readonly #literals: HuffmanCode;
  readonly #distances: HuffmanCode;
  #inputEnd = 0;
  #bitPosition = 0;
  #taken = 0;
  #end = 0;
  #next = Next.BlockHeader;
  #isLastBlock = false;
  #hasFixedCodes = false;
  #storedLeft = 0;

  constructor(is64: boolean) {
    this.#literals = makeCode(LITERAL_BITS, 288, (symbol) => literalMeaning(symbol, is64));
    this.#distances = makeCode(DISTANCE_BITS, 32, (symbol) =>
      symbol < 30 || is64 ? scaled(symbol, 1, 1) : Kind.Unknown,
    );
  }

  get isDone(): boolean {
    return this.#next === Next.Nothing;
  }

  /** Once done: the input that followed the compressed data. It is valid until the next `append`. */
  get rest(): Uint8Array {
    return this.#input.subarray((this.#bitPosition + 7) >>> 3, this.#inputEnd);
  }

  reset(): void {
    this.#inputEnd = this.#bitPosition = this.#taken = this.#end = 0;
    this.#next = Next.BlockHeader;
  }

  /** Takes as many of the bytes as there is room for, and says how many. */
  append(bytes: Uint8Array): number {
    const used = Math.min(this.#bitPosition >>> 3, this.#inputEnd);
    if (used > 0) this.#input.copyWithin(0, used, this.#inputEnd);
    this.#bitPosition &= 7;
    const kept = this.#inputEnd - used;
    const count = Math.min(bytes.length, INPUT_BYTES - kept);
    this.#input.set(count < bytes.length ? bytes.subarray(0, count) : bytes, kept);
    this.#inputEnd = kept + count;
    return count;
  }

  /** Decodes until the input runs low or the output is full. The result is valid until the next call. */
  run(hasAllInput: boolean): Uint8Array {
    if (this.#next === Next.Failure) throw cutOff();
    if (this.#end > WINDOW) this.#output.copyWithin(0, this.#end - WINDOW, this.#end);
    this.#taken = this.#end = Math.min(this.#end, WINDOW);
    const lastBit = 8 * (this.#inputEnd - (hasAllInput ? 0 : MARGIN));
    while (
      this.#next < Next.Nothing &&
      this.#bitPosition <= lastBit &&
      this.#end < WINDOW + OUTPUT_BYTES
    ) {
      const end = this.#end;
      if (this.#step(lastBit)) continue;
      // What lies before a cut is given first, so that it can be salvaged.
      this.#end = end;
      this.#next = Next.Failure;
    }
    return this.#output.subarray(this.#taken, this.#end);
  }

  /** `undefined` if the data holds more than `size` bytes. */
  inflateWhole(data: Uint8Array, size: number): Uint8Array | undefined {
    this.reset();
    let content: Uint8Array | undefined;
    let length = 0;
    for (let given = 0; !this.isDone;) {
      given += this.append(given === 0 ? data : data.subarray(given));
      const piece = this.run(given === data.length);
      if (length + piece.length > size) return undefined;
      // Unlike a new array, a slice is not filled with zeros first.
      if (this.isDone && !content) return piece.slice();
      (content ??= new Uint8Array(size)).set(piece, length);
      length += piece.length;
    }
    return content!.subarray(0, length);
  }

  /** False if it has gone beyond the input. Near the end of that, a step is one symbol. */
  #step(lastBit: number): boolean {
    const inputBits = 8 * this.#inputEnd;
    const lastSafeBit = Math.min(lastBit, inputBits - LONGEST_SYMBOL_BITS);
    try {
      if (this.#next === Next.Symbols) this.#readSymbols(Math.max(lastSafeBit, this.#bitPosition));
      else if (this.#next === Next.StoredBytes) this.#readStoredBytes();
      else this.#readBlockHeader();
    } catch (error) {
      // The fault may lie in whatever the buffer holds after the input.
      if (this.#bitPosition <= inputBits - LONGEST_SYMBOL_BITS) throw error;
      return false;
    }
    return this.#bitPosition <= inputBits;
  }

  /** At least the next 25 bits. */
  #peek(): number {
    return this.#inputWords.getInt32(this.#bitPosition >>> 3, true) >> (this.#bitPosition & 7);
  }

  #readBits(count: number): number {
    const bits = this.#peek() & ((1 << count) - 1);
    this.#bitPosition += count;
    return bits;
  }

  #readBlockHeader(): void {
    this.#isLastBlock = this.#readBits(1) === 1;
    const type = this.#readBits(2);
    if (type === 3) throw new Error("invalid block type");
    this.#next = type === 0 ? Next.StoredBytes : Next.Symbols;
    if (type === 0) {
      this.#bitPosition += -this.#bitPosition & 7;
      this.#storedLeft = this.#readBits(16);
      if ((this.#storedLeft ^ this.#readBits(16)) !== 0xffff)
        throw new Error("invalid stored block length");
    } else if (type === 2) {
      this.#readDynamicCodes();
    } else if (!this.#hasFixedCodes) {
      this.#lengths.fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288);
      this.#assignCodes(288, 288 + 32);
      this.#hasFixedCodes = true;
    }
  }

  #readDynamicCodes(): void {
    const lengths = this.#lengths.fill(0, 0, CODE_LENGTH_ORDER.length);
    const literalCount = this.#readBits(5) + 257;
    const total = literalCount + this.#readBits(5) + 1;
    for (let index = 0, count = this.#readBits(4) + 4; index < count; index++)
      lengths[CODE_LENGTH_ORDER[index]] = this.#readBits(3);
    this.#lengthCode.assign(lengths, 0, CODE_LENGTH_ORDER.length);

    const { table } = this.#lengthCode;
    for (let index = 0; index < total;) {
      const found = table[this.#peek() & 127];
      if (found & Kind.Unknown) throw new Error("invalid code");
      this.#bitPosition += found & 15;
      const symbol = found >> 12;
      if (symbol < 16) {
        lengths[index++] = symbol;
        continue;
      }
      const end =
        index + (symbol === 18 ? 11 + this.#readBits(7) : 3 + this.#readBits(symbol - 14));
      if (end > total || (symbol === 16 && index === 0))
        throw new Error("invalid repeat of a code length");
      for (const length = symbol === 16 ? lengths[index - 1] : 0; index < end;)
        lengths[index++] = length;
    }
    this.#hasFixedCodes = false;
    this.#assignCodes(literalCount, total);
  }

  #assignCodes(literalCount: number, total: number): void {
    this.#literals.assign(this.#lengths, 0, literalCount);
    this.#distances.assign(this.#lengths, literalCount, total);
  }

  #readStoredBytes(): void {
    const start = this.#bitPosition >>> 3;
    const count = Math.min(this.#storedLeft, this.#inputEnd - start);
    if (count === 0 && this.#storedLeft > 0) throw cutOff();
    this.#output.set(this.#input.subarray(start, start + count), this.#end);
    this.#end += count;
    this.#bitPosition += 8 * count;
    if ((this.#storedLeft -= count) === 0) this.#endBlock();
  }

  #readSymbols(lastBit: number): void {
    const input = this.#inputWords;
    const output = this.#outputWords;
    const literals = this.#literals.table;
    const distances = this.#distances.table;
    let position = this.#bitPosition;
    let end = this.#end;

    while (position <= lastBit && end < WINDOW + OUTPUT_BYTES) {
      let bits = input.getInt32(position >>> 3, true) >> (position & 7);
      let found = literals[bits & ((1 << LITERAL_BITS) - 1)];
      if (found & Kind.Unknown) found = this.#literals.search(bits);
      position += found & 15;
      if ((found & (Kind.Match | Kind.EndOfBlock)) === 0) {
        output.setUint8(end++, found >> 12);
        continue;
      }
      if (found & Kind.EndOfBlock) {
        this.#endBlock();
        break;
      }

      let extraBits = (found >> 4) & 31;
      bits = input.getInt32(position >>> 3, true) >> (position & 7);
      const matchEnd = end + (found >> 12) + (bits & ((1 << extraBits) - 1));
      position += extraBits;

      bits = input.getInt32(position >>> 3, true) >> (position & 7);
      found = distances[bits & ((1 << DISTANCE_BITS) - 1)];
      if (found & Kind.Unknown) found = this.#distances.search(bits);
      position += found & 15;
      extraBits = (found >> 4) & 31;
      bits = input.getInt32(position >>> 3, true) >> (position & 7);
      const distance = (found >> 12) + (bits & ((1 << extraBits) - 1));
      position += extraBits;
      if (distance > end) throw new Error("invalid distance too far back");

      if (distance < 4) {
        for (; end < matchEnd; end++) output.setUint8(end, output.getUint8(end - distance));
      } else {
        for (; end < matchEnd; end += 8) {
          output.setInt32(end, output.getInt32(end - distance, true), true);
          output.setInt32(end + 4, output.getInt32(end + 4 - distance, true), true);
        }
        end = matchEnd;
      }
    }
    this.#bitPosition = position;
    this.#end = end;
  }

  #endBlock(): void {
    this.#next = this.#isLastBlock ? Next.Nothing : Next.BlockHeader;
  }
}
