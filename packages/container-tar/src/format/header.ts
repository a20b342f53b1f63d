// The header block of POSIX's ustar format, with what GNU tar and star have added.
import { corrupt } from "@holdall/archive";

export const BLOCK = 512;

/** Each field's offset and length. */
const FIELDS = {
  name: [0, 100],
  mode: [100, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  linkname: [157, 100],
  prefix: [345, 155],
  realSize: [483, 12],
} as const;

const SPACE = 0x20;

export class Header {
  constructor(readonly block: Uint8Array) {}

  get typeflag(): string {
    return String.fromCharCode(this.block[156]);
  }

  get isBlank(): boolean {
    return this.block.every((byte) => byte === 0);
  }

  /** `undefined` if it does not match. Old programs summed the bytes as signed numbers. */
  get checksum(): number | undefined {
    const { block } = this;
    const [start, length] = FIELDS.checksum;
    if (block.length < BLOCK) return undefined;
    const stored = parseNumber(block, start, length);
    let sum = 0;
    for (let index = 0; index < BLOCK; index++) sum += block[index];
    for (let index = start; index < start + length; index++) sum += SPACE - block[index];
    if (stored === sum) return sum;
    const isHigh = (byte: number, index: number): boolean =>
      byte > 127 && (index < start || index >= start + length);
    return stored === sum - 256 * block.filter(isHigh).length ? sum : undefined;
  }

  /** GNU tar, whose magic ends in a space, keeps other things where ustar has the start of a long name. */
  get prefix(): Uint8Array | undefined {
    const isUstar = this.block[257] === 0x75 && this.block[262] === 0;
    return isUstar && this.block[FIELDS.prefix[0]] !== 0 ? this.text("prefix") : undefined;
  }

  text(field: "name" | "linkname" | "prefix"): Uint8Array {
    const [start, length] = FIELDS[field];
    return untilNul(this.block.subarray(start, start + length));
  }

  /** NaN if the field holds no number. */
  number(field: "mode" | "size" | "mtime" | "realSize"): number {
    const [start, length] = FIELDS[field];
    return parseNumber(this.block, start, length);
  }
}

export function untilNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** Octal digits, or if the first bit is set, a big-endian number in two's complement. */
export function parseNumber(block: Uint8Array, start: number, length: number): number {
  const end = start + length;
  let index = start;
  let value = 0;
  if (block[start] & 0x80) {
    value = (block[index++] << 25) >> 25;
    while (index < end) value = 256 * value + block[index++];
    return value;
  }
  while (index < end && block[index] === SPACE) index++;
  for (; index < end && block[index] >> 3 === 6; index++) value = 8 * value + (block[index] & 7);
  return index === end || block[index] === 0 || block[index] === SPACE ? value : NaN;
}

export function checkSize(size: number): number {
  if (Number.isSafeInteger(size) && size >= 0) return size;
  throw corrupt("a header gives a size that is not valid");
}

export function padded(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}
