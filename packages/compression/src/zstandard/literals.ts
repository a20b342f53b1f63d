// RFC 8878, 3.1.1.3.1.
import { SPARE_BYTES, invalidBlock, type Block } from "./block.js";
import { decodeHuffman, readHuffmanTable, type HuffmanTable } from "./huffman.js";

const enum Type {
  Raw,
  RunLength,
  Compressed,
  Treeless,
}

/** Reads the literals of one frame's blocks. A block may use the code of an earlier one. */
export class Literals {
  #table: HuffmanTable | undefined;

  /** At most `room` of them, in a buffer that has bytes to spare after them. */
  read(block: Block, room: number): Uint8Array {
    const type: Type = block.takeBits(2);
    if (type === Type.Raw || type === Type.RunLength) {
      const size = block.takeBits(block.takeBits(1) ? (block.takeBits(1) ? 20 : 12) : 5);
      if (type === Type.Raw) return block.takeBytes(size);
      return allocate(size, room).fill(block.takeBits(8));
    }

    const sizeFormat = block.takeBits(2);
    const sizeBits = [10, 10, 14, 18][sizeFormat];
    const literals = allocate(block.takeBits(sizeBits), room);
    const compressedSize = block.takeBits(sizeBits);
    const leftAfter = block.bytesLeft - compressedSize;
    if (type === Type.Compressed) this.#table = readHuffmanTable(block);
    if (!this.#table) throw invalidBlock();

    // There is one stream or there are four, and the last takes what is left.
    const lengths = Array.from({ length: sizeFormat === 0 ? 0 : 3 }, () => block.takeBits(16));
    const quarter = Math.ceil(literals.length / 4);
    let rest = literals;
    for (const length of lengths) {
      decodeHuffman(this.#table, block.takeStream(length), rest.subarray(0, quarter));
      rest = rest.subarray(quarter);
    }
    decodeHuffman(this.#table, block.takeStream(block.bytesLeft - leftAfter), rest);
    return literals;
  }
}

function allocate(size: number, room: number): Uint8Array {
  if (size > room) throw invalidBlock();
  return new Uint8Array(size + SPARE_BYTES).subarray(0, size);
}
