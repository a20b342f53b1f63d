// RFC 8878, 4.2.
import { bitsAt, highestBit, invalidBlock, type BackwardStream, type Block } from "./block.js";
import { accuracyOf, readFseTable } from "./fse.js";

const MAX_CODE_LENGTH = 11;
const MAX_WEIGHTS = 255;

/** By the next bits of a stream: a byte, and above it the length of its code. */
export type HuffmanTable = Uint16Array;

export function readHuffmanTable(block: Block): HuffmanTable {
  const header = block.takeBits(8);
  const weights =
    header < 128 ? readCodedWeights(block, header) : readPlainWeights(block, header - 127);
  // The last weight is left out. It is what brings the total to a power of two.
  const total = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const longest = highestBit(total) + 1;
  const rest = (1 << longest) - total;
  if (total === 0 || longest > MAX_CODE_LENGTH || rest & (rest - 1)) throw invalidBlock();
  weights.push(highestBit(rest) + 1);

  const table = new Uint16Array(1 << longest);
  for (let weight = 1, start = 0; weight <= longest; weight++)
    for (let byte = -1; (byte = weights.indexOf(weight, byte + 1)) >= 0;)
      table.fill(((longest + 1 - weight) << 8) | byte, start, (start += 1 << (weight - 1)));
  return table;
}

function readPlainWeights(block: Block, count: number): number[] {
  const pairs = block.takeBytes((count + 1) >> 1);
  return Array.from({ length: count }, (_, at) => (pairs[at >> 1] >> (at & 1 ? 0 : 4)) & 15);
}

/** Two states take turns until the bits run out. */
function readCodedWeights(block: Block, length: number): number[] {
  const leftAfter = block.bytesLeft - length;
  const table = readFseTable(block, 6, MAX_CODE_LENGTH + 1);
  const { words, first, end } = block.takeStream(block.bytesLeft - leftAfter);
  let position = end;
  const read = (count: number): number => bitsAt(words, (position -= count), count);
  let [state, other] = [table[read(accuracyOf(table))], table[read(accuracyOf(table))]];
  const weights: number[] = [];
  while (position >= first && weights.length < MAX_WEIGHTS) {
    weights.push(state & 255);
    [state, other] = [other, table[(state >> 16) + read((state >> 8) & 255)]];
  }
  if (weights.length === 0 || weights.push(state & 255) > MAX_WEIGHTS) throw invalidBlock();
  return weights;
}

/** Fills `output`, which must use up the stream. */
export function decodeHuffman(
  table: HuffmanTable,
  { words, first, end }: BackwardStream,
  output: Uint8Array,
): void {
  const longest = highestBit(table.length);
  let position = end;
  let index = 0;
  while (index < output.length && position > first) {
    const found = table[bitsAt(words, position - longest, longest)];
    output[index++] = found;
    position -= found >> 8;
  }
  if (index < output.length || position !== first) throw invalidBlock();
}
