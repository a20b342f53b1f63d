import { concatBytes } from "@holdall/core/internal/containers";
import { cutOff, type Chunks } from "./chunks.js";

/** Reads a stream in pieces of the lengths that a format asks for. */
export class ByteReader {
  readonly #source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array(0);
  #hasEnded = false;

  private constructor(chunks: Chunks) {
    this.#source =
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** Lends a reader to a decoder, and ends the stream when that ends. */
  static async *lend(
    chunks: Chunks,
    decode: (input: ByteReader) => AsyncIterable<Uint8Array>,
  ): AsyncGenerator<Uint8Array> {
    const input = new ByteReader(chunks);
    try {
      yield* decode(input);
    } finally {
      await input.#source.return?.();
    }
  }

  /** True once `peek` shows all that is left. */
  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** The next bytes: at least `length` of them, unless the stream ends first. */
  async peek(length: number): Promise<Uint8Array> {
    if (this.#held.length >= length || this.#hasEnded) return this.#held;
    const pieces = this.#held.length > 0 ? [this.#held] : [];
    for (let total = this.#held.length; total < length && !this.#hasEnded;) {
      // The source may use its buffer again.
      if (pieces.length > 0) pieces.push(new Uint8Array(pieces.pop()!));
      const next = await this.#source.next();
      if (next.done) this.#hasEnded = true;
      else total += pieces[pieces.push(next.value) - 1].length;
    }
    return (this.#held = pieces.length === 1 ? pieces[0] : concatBytes(pieces));
  }

  /** Passes over bytes that `peek` has shown. */
  advance(length: number): void {
    this.#held = this.#held.subarray(length);
  }

  /** The result is valid until more is read. */
  async take(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    if (bytes.length < length) throw cutOff();
    this.advance(length);
    return bytes.subarray(0, length);
  }

  /** Little-endian. */
  async takeNumber(length: number): Promise<number> {
    return (await this.take(length)).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  putBack(bytes: Uint8Array): void {
    this.#held = concatBytes([bytes, this.#held]);
  }

  /** Passes over the zeros that pad a file to a tape's block. True if anything follows them. */
  async skipPadding(): Promise<boolean> {
    for (let bytes = await this.peek(1); bytes.length > 0; bytes = await this.peek(1)) {
      const zeros = bytes.findIndex((byte) => byte !== 0);
      this.advance(zeros < 0 ? bytes.length : zeros);
      if (zeros >= 0) return true;
    }
    return false;
  }
}
