import { ResourceError } from "@holdall/core";
import fc from "fast-check";
import { runs } from "./effort.js";

const EDGES = [0, 1, 0x7f, 0x80, 0xff];

/** Headers and trailers are short, and hold most of what a parser branches on. */
const placeIn = (length) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.noBias(fc.nat(length - 1)) },
    fc.nat(Math.min(length - 1, 100)),
    fc.nat(Math.min(length - 1, 100)).map((back) => length - 1 - back),
  );

function apply(bytes, { kind, at, from, count, value }) {
  const [before, rest] = [bytes.subarray(0, at), bytes.subarray(at)];
  const parts = {
    flip: () => [
      before,
      rest.subarray(0, 1).map((byte) => byte ^ (1 << (value % 8))),
      rest.subarray(1),
    ],
    fill: () => [before, Buffer.from(rest.subarray(0, count)).fill(value), rest.subarray(count)],
    copy: () => [before, bytes.subarray(from, from + count), rest.subarray(count)],
    insert: () => [before, Buffer.alloc(count, value), rest],
    remove: () => [before, rest.subarray(count)],
    cut: () => [before],
  };
  return Buffer.concat(parts[kind]());
}

/** A few harms to a file of this length, for `harm`. */
export const harms = (length) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(
        "flip",
        "flip",
        "flip",
        "fill",
        "fill",
        "copy",
        "insert",
        "remove",
        "cut",
      ),
      at: placeIn(length),
      from: placeIn(length),
      count: fc.oneof(fc.constantFrom(1, 2, 4, 8), fc.integer({ min: 1, max: 600 })),
      value: fc.oneof(fc.constantFrom(...EDGES), fc.nat(255)),
    }),
    { minLength: 1, maxLength: 2 },
  );

export const harm = (bytes, list) => list.reduce(apply, Buffer.from(bytes));

/** The timeout is there to end a hang, and lies far above any honest run. */
export const checkDamaged = (bytes, count, check) =>
  fc.assert(
    fc.asyncProperty(
      harms(bytes.length),
      async (list) => void (await check(harm(bytes, list), list)),
    ),
    { ...runs(count), timeout: 20_000 },
  );

const REFUSALS = ["CORRUPT", "UNSUPPORTED", "LIMIT_EXCEEDED", "ACCESS_DENIED"];

/** `undefined` for a refusal. Any other error is thrown, and so is one that wraps a stumble of the code. */
export const unlessRefused = (work) =>
  work.catch((error) => {
    if (!(error instanceof ResourceError) || !REFUSALS.includes(error.code)) throw error;
    for (let cause = error; cause; cause = cause.cause)
      if (/^(?:Type|Range|Reference)Error$/.test(cause.name)) throw cause;
    return undefined;
  });

/** A Zstandard frame says in one unguarded bit whether it has a checksum. */
export const hasLostChecksum = (bytes) => bytes[0] === 0x28 && (bytes[4] & 4) === 0;
