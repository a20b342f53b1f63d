// A sequence is some literals and then a match: RFC 8878, 3.1.1.3.2 to 3.1.1.5.
import type { Window } from "../window.js";
import { bitsAt, invalidBlock, type BackwardStream, type Block } from "./block.js";
import { LITERAL_LENGTHS, MATCH_LENGTHS, OFFSETS, chooseTable } from "./codes.js";
import { accuracyOf, type FseTable } from "./fse.js";

/** From this length on, the engine's own copying repays the call. */
const LONG_COPY = 96;

/** Reads the sequences of one frame's blocks. A block may use the tables and offsets of earlier ones. */
export class Sequences {
  #tables: FseTable[] = [];
  readonly #recentOffsets = Uint32Array.of(1, 4, 8);

  /** Adds the block's content to the window, which has `room` for it and bytes to spare. */
  execute(block: Block, literals: Uint8Array, window: Window, room: number): void {
    if (literals.length > room) throw invalidBlock();
    const count = readCount(block);
    let used = 0;
    if (count > 0) {
      const modes = block.takeBits(8);
      if (modes & 3) throw invalidBlock();
      this.#tables = [LITERAL_LENGTHS, OFFSETS, MATCH_LENGTHS].map((code, index) =>
        chooseTable(block, code, (modes >> (6 - 2 * index)) & 3, this.#tables[index]),
      );
      const stream = block.takeStream(block.bytesLeft);
      used = this.#run(stream, count, literals, window, room - literals.length);
    }
    if (block.bytesLeft > 0) throw invalidBlock();
    window.bytes.set(literals.subarray(used), window.end);
    window.end += literals.length - used;
  }

  /** Gives how many of the literals it has used. */
  #run(
    { words, first, end: position }: BackwardStream,
    count: number,
    literals: Uint8Array,
    window: Window,
    roomForMatches: number,
  ): number {
    const [literalTable, offsetTable, matchTable] = this.#tables;
    const { extraBits: literalBits, baselines: literalBaselines } = LITERAL_LENGTHS;
    const { extraBits: matchBits, baselines: matchBaselines } = MATCH_LENGTHS;
    const source = new DataView(literals.buffer, literals.byteOffset);
    const { bytes } = window;
    const output = new DataView(bytes.buffer);
    let { end } = window;
    let used = 0;
    let bits = accuracyOf(literalTable);
    let literalState = literalTable[bitsAt(words, (position -= bits), bits)];
    bits = accuracyOf(offsetTable);
    let offsetState = offsetTable[bitsAt(words, (position -= bits), bits)];
    bits = accuracyOf(matchTable);
    let matchState = matchTable[bitsAt(words, (position -= bits), bits)];

    for (;;) {
      bits = offsetState & 255;
      const offsetValue = offsetValueAt(words, (position -= bits), bits);
      bits = matchBits[matchState & 255];
      const length = matchBaselines[matchState & 255] + bitsAt(words, (position -= bits), bits);
      bits = literalBits[literalState & 255];
      const run = literalBaselines[literalState & 255] + bitsAt(words, (position -= bits), bits);
      if (position < first || used + run > literals.length || (roomForMatches -= length) < 0)
        throw invalidBlock();

      if (run < LONG_COPY) copyWords(source, used, output, end, run);
      else bytes.set(literals.subarray(used, used + run), end);
      used += run;
      end += run;

      const offset = this.#resolve(offsetValue, run);
      if (offset === 0 || offset > end) throw new Error("invalid distance too far back");
      if (length < LONG_COPY && offset >= 4) copyWords(output, end - offset, output, end, length);
      else repeat(bytes, end, offset, length);
      end += length;

      if (--count === 0) break;
      bits = (literalState >> 8) & 255;
      literalState = literalTable[(literalState >> 16) + bitsAt(words, (position -= bits), bits)];
      bits = (matchState >> 8) & 255;
      matchState = matchTable[(matchState >> 16) + bitsAt(words, (position -= bits), bits)];
      bits = (offsetState >> 8) & 255;
      offsetState = offsetTable[(offsetState >> 16) + bitsAt(words, (position -= bits), bits)];
    }
    if (position !== first) throw invalidBlock();
    window.end = end;
    return used;
  }

  /** Values up to 3 stand for recent offsets, and for other ones where no literals come before. */
  #resolve(value: number, literalCount: number): number {
    const recent = this.#recentOffsets;
    const age = literalCount === 0 ? value : value - 1;
    if (age === 0) return recent[0];
    const offset = value > 3 ? value - 3 : age === 3 ? recent[0] - 1 : recent[age];
    if (age > 1) recent[2] = recent[1];
    recent[1] = recent[0];
    return (recent[0] = offset);
  }
}

function readCount(block: Block): number {
  const first = block.takeBits(8);
  if (first === 255) return 0x7f00 + block.takeBits(16);
  return first < 128 ? first : ((first - 128) << 8) + block.takeBits(8);
}

/** It has up to 31 bits after a leading one, which is more than one word holds at any position. */
function offsetValueAt(words: DataView, position: number, bits: number): number {
  if (bits <= 25) return (1 << bits) | bitsAt(words, position, bits);
  return 0x10000 * offsetValueAt(words, position + 16, bits - 16) + bitsAt(words, position, 16);
}

/** Writes up to seven bytes too many. */
function copyWords(from: DataView, start: number, to: DataView, at: number, length: number): void {
  for (let index = 0; index < length; index += 8) {
    to.setInt32(at + index, from.getInt32(start + index, true), true);
    to.setInt32(at + index + 4, from.getInt32(start + index + 4, true), true);
  }
}

/** A match that is longer than its offset repeats itself, so each copy can be twice the last. */
function repeat(bytes: Uint8Array, end: number, offset: number, length: number): void {
  const start = end - offset;
  for (let done = 0; done < length; done += offset + done)
    bytes.copyWithin(end + done, start, start + Math.min(offset + done, length - done));
}
