// Names follow the specification in the LZMA SDK.
import type { Window } from "../window.js";
import { EVEN_ODDS, RangeDecoder } from "./range-decoder.js";

/** As much as is decoded between two turns of the event loop. */
export const STEP_BYTES = 128 * 1024;

/** More input than one symbol can take, so that none has to stop half-way for more. */
export const MARGIN = 32;

const LONGEST_MATCH = 273;
/** States below this follow a literal. */
const LITERAL_STATES = 7;
const END_MARKER = 0xffffffff;

/** Where each kind of probability lies in one array. */
const enum At {
  IsMatch = 0,
  IsRep0Long = IsMatch + 12 * 16,
  IsRep = IsRep0Long + 12 * 16,
  IsRep0 = IsRep + 12,
  IsRep1 = IsRep0 + 12,
  IsRep2 = IsRep1 + 12,
  DistanceSlot = IsRep2 + 12,
  ShortDistance = DistanceSlot + 4 * 64,
  Align = ShortDistance + 128,
  MatchLength = Align + 16,
  RepLength = MatchLength + 514,
  Literal = RepLength + 514,
}

export class LzmaDecoder {
  readonly coder = new RangeDecoder();
  hasMetEndMarker = false;
  readonly #contextBits: number;
  readonly #literalPositionMask: number;
  readonly #positionMask: number;
  /** The last four distances, each less one. */
  readonly #reps = new Uint32Array(4);
  #state = 0;

  /** `properties` is the byte that holds lc, lp and pb. */
  constructor(
    readonly properties: number,
    private readonly window: Window,
  ) {
    if (!(properties < 9 * 5 * 5)) throw new Error("the properties are invalid");
    const literalPositionBits = Math.floor(properties / 9) % 5;
    this.#contextBits = properties % 9;
    this.#literalPositionMask = (1 << literalPositionBits) - 1;
    this.#positionMask = (1 << Math.floor(properties / 45)) - 1;
    const count = At.Literal + (0x300 << (this.#contextBits + literalPositionBits));
    this.coder.probabilities = new Uint16Array(count).fill(EVEN_ODDS);
  }

  /** Decodes about `length` bytes, unless the input's position passes `lastPosition` first. */
  run(length: number, lastPosition: number): Uint8Array {
    const { coder, window } = this;
    window.reserve(length + LONGEST_MATCH);
    const goal = window.end + length;
    while (window.end < goal && coder.position <= lastPosition && !this.hasMetEndMarker) {
      const position = window.end & this.#positionMask;
      if (coder.bit(At.IsMatch + 16 * this.#state + position) === 0) this.#readLiteral();
      else if (coder.bit(At.IsRep + this.#state) === 0) this.#readMatch(position);
      else this.#readRepeat(position);
    }
    return window.take();
  }

  #readLiteral(): void {
    const { coder, window } = this;
    const { bytes, end } = window;
    const state = this.#state;
    const previous = end > 0 ? bytes[end - 1] : 0;
    const context =
      ((end & this.#literalPositionMask) << this.#contextBits) +
      (previous >> (8 - this.#contextBits));
    const base = At.Literal + 0x300 * context;
    let symbol = 1;
    if (state >= LITERAL_STATES) {
      // After a match, the byte that would have continued it is a guide for as long as it agrees.
      for (let guide = bytes[end - this.#reps[0] - 1]; symbol < 0x100; guide <<= 1) {
        const expected = (guide >> 7) & 1;
        symbol = (symbol << 1) | coder.bit(base + ((1 + expected) << 8) + symbol);
        if ((symbol & 1) !== expected) break;
      }
    }
    while (symbol < 0x100) symbol = (symbol << 1) | coder.bit(base + symbol);
    bytes[window.end++] = symbol;
    this.#state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
  }

  #readMatch(position: number): void {
    const length = this.#readLength(At.MatchLength, position);
    this.#state = this.#state < LITERAL_STATES ? 7 : 10;
    this.#promote(3, this.#readDistance(length));
    if (this.#reps[0] === END_MARKER) this.hasMetEndMarker = true;
    else this.#copy(length);
  }

  #readRepeat(position: number): void {
    const { coder } = this;
    const state = this.#state;
    if (coder.bit(At.IsRep0 + state) === 1) {
      const index = coder.bit(At.IsRep1 + state) === 0 ? 1 : 2 + coder.bit(At.IsRep2 + state);
      this.#promote(index, this.#reps[index]);
    } else if (coder.bit(At.IsRep0Long + 16 * state + position) === 0) {
      this.#state = state < LITERAL_STATES ? 9 : 11;
      return this.#copy(1);
    }
    this.#state = state < LITERAL_STATES ? 8 : 11;
    this.#copy(this.#readLength(At.RepLength, position));
  }

  /** Puts a distance first, in place of the one at `index`. */
  #promote(index: number, distance: number): void {
    const reps = this.#reps;
    for (let place = index; place > 0; place--) reps[place] = reps[place - 1];
    reps[0] = distance;
  }

  #readLength(base: number, position: number): number {
    const { coder } = this;
    if (coder.bit(base) === 0) return 2 + coder.tree(base + 2 + 8 * position, 3);
    if (coder.bit(base + 1) === 0) return 10 + coder.tree(base + 130 + 8 * position, 3);
    return 18 + coder.tree(base + 258, 8);
  }

  #readDistance(length: number): number {
    const { coder } = this;
    const slot = coder.tree(At.DistanceSlot + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    if (slot < 14) return base + coder.reverseTree(At.ShortDistance + base - slot, bits);
    return base | (coder.direct(bits - 4) << 4) | coder.reverseTree(At.Align, 4);
  }

  #copy(length: number): void {
    const { window } = this;
    const { bytes, end } = window;
    const distance = this.#reps[0] + 1;
    if (distance > end || distance > window.dictionarySize)
      throw new Error("invalid distance too far back");
    for (let index = end; index < end + length; index++) bytes[index] = bytes[index - distance];
    window.end = end + length;
  }
}
