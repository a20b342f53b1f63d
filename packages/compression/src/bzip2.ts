import { pace } from "@holdall/core/internal/async";
// The package's own entry is a Node stream. This part of it decodes one block, on any platform.
// @ts-expect-error It has no declarations.
import blockDecoder from "unbzip2-stream/lib/bzip2.js";
import type { Bounds } from "./bounds.js";
import type { ByteReader } from "./byte-reader.js";
import { CutOff, cutOff, type Chunks } from "./chunks.js";
import { readMembers } from "./members.js";

/** 900,000 symbols of at most 20 bits, and their tables. */
const MAX_BLOCK_BYTES = 2_400_000;
const OUTPUT_BYTES = 64 * 1024;

/** `null` skips to the next whole byte. */
type ReadBits = (count: number | null) => number;

interface BlockDecoder {
  /** Gives the stream's block size, in hundreds of thousands. */
  header(bits: ReadBits): number;
  /** Gives the stream's checksum so far, or `null` at its end. */
  decompress(
    bits: ReadBits,
    put: (byte: number) => void,
    work: Int32Array,
    size: number,
    checksum: number,
  ): number | null;
}

/** Reads bits, most significant first, from as much of the input as one block can need. */
class BitReader {
  #bytes: Uint8Array = new Uint8Array(0);
  #position = 0;

  constructor(private readonly input: ByteReader) {}

  async fill(): Promise<void> {
    this.release();
    this.#bytes = await this.input.peek(MAX_BLOCK_BYTES);
  }

  /** Tells the input of the whole bytes that have been read. */
  release(): void {
    this.input.advance(this.#position >>> 3);
    this.#position &= 7;
  }

  readonly read: ReadBits = (count) => {
    let position = this.#position;
    const end = (this.#position += count ?? -position & 7);
    if (end > 8 * this.#bytes.length) throw cutOff();
    let bits = 0;
    for (; position < end; position++)
      bits = (bits << 1) | ((this.#bytes[position >>> 3] >> (~position & 7)) & 1);
    return bits;
  };
}

export function readBzip2(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  return readMembers("bzip2", chunks, bounds, (input) => readStream(new BitReader(input)));
}

/** Most of the library's messages are jokes, and some damage makes it stumble instead. */
function explained<T>(decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof CutOff) throw error;
    const isChecksum = (error as Error).message.includes("crc32");
    // eslint-disable-next-line preserve-caught-error
    throw new Error(isChecksum ? "a checksum does not match" : "a block is invalid");
  }
}

async function* readStream(bits: BitReader): AsyncGenerator<Uint8Array> {
  // It keeps its tables in `this`, so each stream gets an object of its own.
  const decoder = Object.create(blockDecoder as object) as BlockDecoder;
  await bits.fill();
  const work = new Int32Array(100_000 * explained(() => decoder.header(bits.read)));
  let piece = new Uint8Array(OUTPUT_BYTES);
  let length = 0;
  const pieces: Uint8Array[] = [];
  const put = (byte: number): void => {
    piece[length++] = byte;
    if (length < OUTPUT_BYTES) return;
    pieces.push(piece);
    piece = new Uint8Array(OUTPUT_BYTES);
    length = 0;
  };
  for (let checksum: number | null = 0; checksum !== null;) {
    await bits.fill();
    await pace();
    checksum = explained(() => decoder.decompress(bits.read, put, work, work.length, checksum!));
    yield* pieces.splice(0);
    if (length > 0) yield piece.slice(0, length);
    length = 0;
  }
  bits.release();
}
