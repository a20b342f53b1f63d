// Finite State Entropy: RFC 8878, 4.1.
import { highestBit, invalidBlock, type Block } from "./block.js";

/**
 * For each state, packed in one number: its symbol in the lowest byte, in the second how many bits
 * to read, and above that what to add them to for the next state.
 */
export type FseTable = Int32Array;

/** The share of a symbol that is rarer than one state in all. It gets one of the last states. */
const RARE = -1;

export const accuracyOf = (table: FseTable): number => highestBit(table.length);

export function readFseTable(block: Block, maxAccuracy: number, symbolCount: number): FseTable {
  const accuracy = 5 + block.takeBits(4);
  if (accuracy > maxAccuracy) throw invalidBlock();
  const shares: number[] = [];
  for (let left = 1 << accuracy; left > 0;) {
    const share = readAtMost(block, left + 1) - 1;
    shares.push(share);
    left -= Math.abs(share);
    for (let repeats = 3; share === 0 && repeats === 3;)
      shares.push(...Array<number>((repeats = block.takeBits(2))).fill(0));
    if (shares.length > symbolCount) throw invalidBlock();
  }
  block.takeBytes(0);
  return buildFseTable(shares, accuracy);
}

/** The smallest numbers take one bit less than the others. */
function readAtMost(block: Block, most: number): number {
  const lowBits = highestBit(most);
  const shortCodes = (2 << lowBits) - 1 - most;
  const low = block.takeBits(lowBits);
  return low < shortCodes || block.takeBits(1) === 0 ? low : low + (1 << lowBits) - shortCodes;
}

/** `shares` says how many states each symbol has. */
export function buildFseTable(shares: readonly number[], accuracy: number): FseTable {
  const size = 1 << accuracy;
  const table = new Int32Array(size);
  let firstRare = size;
  for (let symbol = 0; symbol < shares.length; symbol++)
    if (shares[symbol] === RARE) table[--firstRare] = symbol;
  for (let symbol = 0, state = 0; symbol < shares.length; symbol++) {
    for (let count = 0; count < shares[symbol]; count++) {
      table[state] = symbol;
      do state = (state + (size >> 1) + (size >> 3) + 3) & (size - 1);
      while (state >= firstRare);
    }
  }

  const ranks = shares.map(Math.abs);
  for (let state = 0; state < size; state++) {
    const rank = ranks[table[state]]++;
    const bits = accuracy - highestBit(rank);
    table[state] |= (bits << 8) | (((rank << bits) - size) << 16);
  }
  return table;
}
