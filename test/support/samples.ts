// The content of the files in fixtures/codecs. It must not change.
import { createHash } from "node:crypto";

const scramble = (seed, outputLength) =>
  createHash("shake256", { outputLength }).update(seed).digest();

/** Words, runs and noise, so that a compressor uses each of its means. */
export function mixedSample() {
  const words = [...scramble("words", 2500)].map((byte) => ((byte * byte) >> 6).toString(36));
  const text = Buffer.from(words.join(" "));
  return Buffer.concat([
    text,
    Buffer.alloc(3000, "ab"),
    scramble("noise", 600),
    text.subarray(99, 2000),
  ]);
}

/** Pieces of noise that come again, in another order, after 100 MiB of zeros. */
export function distantSample() {
  const pieces = Array.from({ length: 16 }, (_, index) => scramble(`${index}`, 200 + 13 * index));
  return Buffer.concat([...pieces, Buffer.alloc(100 * 2 ** 20), ...pieces.toReversed()]);
}
