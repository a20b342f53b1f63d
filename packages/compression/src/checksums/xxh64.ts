import { concatBytes } from "@holdall/core/internal/containers";

const PRIME1 = 0x9e3779b185ebca87n;
const PRIME2 = 0xc2b2ae3d27d4eb4fn;
const PRIME3 = 0x165667b19e3779f9n;
const PRIME4 = 0x85ebca77c2b2ae63n;
const PRIME5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint =>
  wrap(value << bits) | (value >> (64n - bits));
const round = (lane: bigint, word: bigint): bigint =>
  wrap(rotate(wrap(lane + word * PRIME2), 31n) * PRIME1);

/** XXH64 with a seed of zero, which Zstandard checks a frame by. */
export class Xxh64 {
  readonly #lanes = BigUint64Array.of(PRIME1 + PRIME2, PRIME2, 0n, -PRIME1);
  #rest: Uint8Array = new Uint8Array(0);
  #length = 0;

  update(chunk: Uint8Array): void {
    const bytes = concatBytes([this.#rest, chunk]);
    const end = bytes.length - (bytes.length % STRIPE);
    mixWords(new Int32Array(this.#lanes.buffer), new Int32Array(bytes.buffer, 0, end / 4));
    this.#rest = bytes.slice(end);
    this.#length += chunk.length;
  }

  digest(): bigint {
    let hash = PRIME5;
    if (this.#length >= STRIPE) {
      const [a, b, c, d] = this.#lanes;
      hash = wrap(rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n));
      for (const lane of this.#lanes) hash = wrap((hash ^ round(0n, lane)) * PRIME1 + PRIME4);
    }
    hash = wrap(hash + BigInt(this.#length));
    const rest = new DataView(this.#rest.buffer);
    let at = 0;
    for (; at + 8 <= rest.byteLength; at += 8)
      hash = wrap(rotate(hash ^ round(0n, rest.getBigUint64(at, true)), 27n) * PRIME1 + PRIME4);
    for (; at + 4 <= rest.byteLength; at += 4)
      hash = wrap(
        rotate(hash ^ wrap(BigInt(rest.getUint32(at, true)) * PRIME1), 23n) * PRIME2 + PRIME3,
      );
    for (; at < rest.byteLength; at++)
      hash = wrap(rotate(hash ^ wrap(BigInt(rest.getUint8(at)) * PRIME5), 11n) * PRIME1);
    hash = wrap((hash ^ (hash >> 33n)) * PRIME2);
    hash = wrap((hash ^ (hash >> 29n)) * PRIME3);
    return hash ^ (hash >> 32n);
  }
}

/** `round` for each word in turn, on 32-bit halves, which is many times as fast as on BigInts. */
function mixWords(lanes: Int32Array, words: Int32Array): void {
  for (let index = 0; index < words.length; index += 2) {
    const lane = index & 7;
    const product = Math.imul(words[index], 0x27d4eb4f);
    const low = (lanes[lane] + product) | 0;
    const carry = low >>> 0 < product >>> 0 ? 1 : 0;
    const high =
      (lanes[lane + 1] +
        upperHalf(words[index], words[index + 1], 0x27d4eb4f, 0xc2b2ae3d | 0) +
        carry) |
      0;
    const rotatedLow = (low << 31) | (high >>> 1);
    lanes[lane] = Math.imul(rotatedLow, 0x85ebca87);
    lanes[lane + 1] = upperHalf(
      rotatedLow,
      (high << 31) | (low >>> 1),
      0x85ebca87 | 0,
      0x9e3779b1 | 0,
    );
  }
}

/** Bits 32 to 63 of the product of two 64-bit numbers. */
function upperHalf(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  const a0 = aLow & 0xffff;
  const a1 = aLow >>> 16;
  const inner = Math.imul(a1, bLow & 0xffff) + (Math.imul(a0, bLow & 0xffff) >>> 16);
  const outer = Math.imul(a0, bLow >>> 16) + (inner & 0xffff);
  const overflow = Math.imul(a1, bLow >>> 16) + (inner >>> 16) + (outer >>> 16);
  return (overflow + Math.imul(aLow, bHigh) + Math.imul(aHigh, bLow)) | 0;
}
