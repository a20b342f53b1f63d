// Deflate64 is RFC 1951 with a 64 KiB window, two more distance codes, and a length code 285
// that takes 16 extra bits. zlib does not offer it.
import { setImmediate as nextTurn } from "node:timers/promises";
import { BitReader, HuffmanCode } from "./huffman.js";

const WINDOW = 65536;
const LONGEST_MATCH = 65538;
const OUTPUT_CHUNK = 256 * 1024;
/** More than the longest block header, so that no step has to stop half-way for input. */
const INPUT_MARGIN = 1024;
const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

interface Codes {
  readonly literals: HuffmanCode;
  readonly distances: HuffmanCode;
}

export async function* inflate64(
  compressed: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const inflater = new Inflater();
  async function* drain(margin: number): AsyncGenerator<Uint8Array> {
    while (inflater.fill(margin)) {
      yield inflater.takeOutput();
      await nextTurn();
    }
  }
  for await (const chunk of compressed) {
    if (!inflater.isDone) inflater.input.append(chunk);
    yield* drain(INPUT_MARGIN);
  }
  yield* drain(0);
  yield inflater.takeOutput();
}

class Inflater {
  readonly input = new BitReader();
  isDone = false;
  /** The window, followed by output that has not been taken. */
  readonly #output = new Uint8Array(WINDOW + OUTPUT_CHUNK + LONGEST_MATCH);
  #taken = 0;
  #end = 0;
  #isLastBlock = false;
  #storedLeft = 0;
  #codes: Codes | undefined;
  #fixedCodes: Codes | undefined;

  /** Decodes while `margin` bytes of input are left. True if it stopped because the output is full. */
  fill(margin: number): boolean {
    while (!this.isDone && this.input.bytesLeft >= margin) {
      if (this.#end >= WINDOW + OUTPUT_CHUNK) return true;
      if (this.#codes) this.#readSymbol(this.#codes);
      else if (this.#storedLeft > 0) this.#readStoredByte();
      else if (this.#isLastBlock) this.isDone = true;
      else this.#readBlockHeader();
    }
    return false;
  }

  takeOutput(): Uint8Array {
    const chunk = this.#output.slice(this.#taken, this.#end);
    this.#output.copyWithin(0, Math.max(0, this.#end - WINDOW), this.#end);
    this.#taken = this.#end = Math.min(this.#end, WINDOW);
    return chunk;
  }

  #readBlockHeader(): void {
    const { input } = this;
    this.#isLastBlock = input.read(1) === 1;
    const type = input.read(2);
    if (type === 0) {
      input.alignToByte();
      this.#storedLeft = input.read(16);
      if ((this.#storedLeft ^ input.read(16)) !== 0xffff)
        throw new Error("invalid stored block length");
    } else if (type === 3) {
      throw new Error("invalid block type");
    } else {
      this.#codes = type === 1 ? (this.#fixedCodes ??= makeFixedCodes()) : readDynamicCodes(input);
    }
  }

  #readStoredByte(): void {
    this.#output[this.#end++] = this.input.read(8);
    this.#storedLeft--;
  }

  #readSymbol({ literals, distances }: Codes): void {
    const { input } = this;
    const output = this.#output;
    const symbol = literals.read(input);
    if (symbol < END_OF_BLOCK) {
      output[this.#end++] = symbol;
    } else if (symbol === END_OF_BLOCK) {
      this.#codes = undefined;
    } else {
      if (symbol > 285) throw new Error("invalid length code");
      const length = 3 + (symbol === 285 ? input.read(16) : readScaled(input, symbol - 257, 2));
      const distance = 1 + readScaled(input, distances.read(input), 1);
      if (distance > this.#end) throw new Error("invalid distance too far back");
      const end = this.#end + length;
      for (let index = this.#end; index < end; index++) output[index] = output[index - distance];
      this.#end = end;
    }
  }
}

/** Length and distance codes are small floating-point numbers: an exponent, then `precision` bits. */
function readScaled(input: BitReader, code: number, precision: number): number {
  const extraBits = (code >>> precision) - 1;
  if (extraBits <= 0) return code;
  return (
    (((1 << precision) | (code & ((1 << precision) - 1))) << extraBits) + input.read(extraBits)
  );
}

function makeFixedCodes(): Codes {
  const lengths = Array.from({ length: 288 }, (_, symbol) =>
    symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8,
  );
  return {
    literals: new HuffmanCode(lengths),
    distances: new HuffmanCode(new Array<number>(32).fill(5)),
  };
}

function readDynamicCodes(input: BitReader): Codes {
  const literalCount = input.read(5) + 257;
  const total = literalCount + input.read(5) + 1;
  const codeLengths = new Array<number>(CODE_LENGTH_ORDER.length).fill(0);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, input.read(4) + 4))
    codeLengths[symbol] = input.read(3);
  const lengthCode = new HuffmanCode(codeLengths);

  const lengths: number[] = [];
  while (lengths.length < total) {
    const symbol = lengthCode.read(input);
    const length = symbol < 16 ? symbol : symbol === 16 ? lengths.at(-1) : 0;
    const repeats =
      symbol < 16
        ? 1
        : symbol === 16
          ? 3 + input.read(2)
          : symbol === 17
            ? 3 + input.read(3)
            : 11 + input.read(7);
    if (length === undefined || lengths.length + repeats > total)
      throw new Error("invalid repeat of a code length");
    for (let count = 0; count < repeats; count++) lengths.push(length);
  }
  return {
    literals: new HuffmanCode(lengths.slice(0, literalCount)),
    distances: new HuffmanCode(lengths.slice(literalCount)),
  };
}
