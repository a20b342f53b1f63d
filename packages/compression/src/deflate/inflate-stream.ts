import { pace } from "@holdall/core/internal/async";
import { ByteReader } from "../byte-reader.js";
import type { Chunks } from "../chunks.js";
import { Inflater } from "./inflater.js";

export function inflateStream(chunks: Chunks, is64: boolean): AsyncIterable<Uint8Array> {
  return ByteReader.lend(chunks, (input) => inflateFrom(input, new Inflater(is64)));
}

/** Leaves `input` at the byte after the compressed data. */
export async function* inflateFrom(
  input: ByteReader,
  inflater: Inflater,
): AsyncGenerator<Uint8Array> {
  inflater.reset();
  let given = 0;
  while (!inflater.isDone) {
    input.advance(given);
    const bytes = await input.peek(1);
    given = inflater.append(bytes);
    await pace();
    const piece = inflater.run(bytes.length === 0);
    if (piece.length > 0) yield piece.slice();
  }
  // Putting bytes back copies all that the input holds, which is too much to do for each member.
  const { rest } = inflater;
  if (rest.length <= given) input.advance(given - rest.length);
  else input.putBack(rest.subarray(0, rest.length - given));
}
