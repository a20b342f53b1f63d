// A sparse file stores only its stretches of data. GNU tar has listed them in four ways.
import { corrupt } from "@holdall/archive";
import { BLOCK, parseNumber, type Header } from "./header.js";
import { lookUp, toNumber, toText, type PaxRecords } from "./pax.js";

export interface Stretch {
  /** In the file. */
  readonly start: number;
  readonly length: number;
  /** In the stored data. */
  readonly stored: number;
}

/** Gives the archive's next block. */
type NextBlock = () => Promise<Uint8Array>;

/** The old GNU format has four pairs in the header, and 21 in each block that may follow it. */
export async function readOldMap(
  { block: header }: Header,
  nextBlock: NextBlock,
): Promise<number[]> {
  const numbers: number[] = [];
  for (
    let [block, start, end] = [header, 386, 482];
    ;
    [block, start, end] = [await nextBlock(), 0, 504]
  ) {
    for (let at = start; at < end && block[at] !== 0; at += 24)
      numbers.push(parseNumber(block, at, 12), parseNumber(block, at + 12, 12));
    if (block[end] === 0) return numbers;
  }
}

/** Versions 0.0 and 0.1 have the pairs in the pax header. */
export function findPaxMap(records: PaxRecords): number[] {
  const list = lookUp(records, "GNU.sparse.map");
  if (list) return toText(list).split(",").map(Number);
  return records
    .filter(([name]) => /^GNU\.sparse\.(?:offset|numbytes)$/.test(name))
    .map(([, value]) => toNumber(value));
}

/** Version 1.0 has their count and then the pairs before the data, a number to a line. */
export async function readLeadingMap(storedSize: number, nextBlock: NextBlock): Promise<number[]> {
  const numbers: number[] = [];
  let rest = "";
  for (let used = 0; numbers.length === 0 || numbers.length <= 2 * numbers[0]; used += BLOCK) {
    if (used >= storedSize || rest.length > BLOCK) throw damaged();
    const lines = (rest + toText(await nextBlock())).split("\n");
    rest = lines.pop()!;
    for (const line of lines) numbers.push(Number(line));
  }
  return numbers.slice(1, 1 + 2 * numbers[0]);
}

export function toStretches(
  numbers: readonly number[],
  size: number,
  storedSize: number,
): Stretch[] {
  const stretches: Stretch[] = [];
  let [end, stored] = [0, 0];
  for (let index = 0; index < numbers.length; index += 2) {
    const [start, length] = numbers.slice(index, index + 2);
    if (![start, length].every(Number.isSafeInteger) || start < end || length < 0) throw damaged();
    stretches.push({ start, length, stored });
    end = start + length;
    stored += length;
  }
  if (end > size || stored !== storedSize) throw damaged();
  return stretches;
}

const damaged = (): Error => corrupt("the map of a sparse file is damaged");
