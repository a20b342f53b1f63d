// The three kinds of number in a sequence: RFC 8878, 3.1.1.3.2.
import { invalidBlock, type Block } from "./block.js";
import { buildFseTable, readFseTable, type FseTable } from "./fse.js";

export interface Code {
  readonly maxAccuracy: number;
  /** By symbol: how many bits follow it, and what they are added to. */
  readonly extraBits: Uint8Array;
  readonly baselines: Uint32Array;
  readonly predefined: FseTable;
}

const enum Mode {
  Predefined,
  RunLength,
  Compressed,
  Repeat,
}

const times = (count: number, value: number): number[] => Array<number>(count).fill(value);
const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Each symbol's numbers follow those of the one before it, from `least` on. */
function defineCode(least: number, bits: number[], maxAccuracy: number, shares: number[]): Code {
  const baselines = Uint32Array.from(bits, (count) => (least += 2 ** count) - 2 ** count);
  const accuracy = Math.log2(shares.reduce((sum, share) => sum + Math.abs(share), 0));
  const predefined = buildFseTable(shares, accuracy);
  return { maxAccuracy, extraBits: Uint8Array.from(bits), baselines, predefined };
}

export const LITERAL_LENGTHS = defineCode(
  0,
  [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, ...range(6, 16)],
  9,
  [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)],
);

export const MATCH_LENGTHS = defineCode(
  3,
  [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, ...range(7, 16)],
  9,
  [1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)],
);

const OFFSET_SHARES = [...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)];
export const OFFSETS = defineCode(1, range(0, 31), 8, OFFSET_SHARES);

/** The table that a block uses for a code. `earlier` is that of the block before. */
export function chooseTable(
  block: Block,
  code: Code,
  mode: Mode,
  earlier: FseTable | undefined,
): FseTable {
  const symbolCount = code.extraBits.length;
  if (mode === Mode.Predefined) return code.predefined;
  if (mode === Mode.Compressed) return readFseTable(block, code.maxAccuracy, symbolCount);
  const table = mode === Mode.RunLength ? Int32Array.of(block.takeBits(8)) : earlier;
  if (!table || (table[0] & 255) >= symbolCount) throw invalidBlock();
  return table;
}
