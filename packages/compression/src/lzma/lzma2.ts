// LZMA2 cuts LZMA into chunks, which may be stored, and may reset the model or the dictionary.
import { pace } from "@holdall/core/internal/async";
import type { Bounds } from "../bounds.js";
import type { ByteReader } from "../byte-reader.js";
import { Window } from "../window.js";
import { LzmaDecoder, MARGIN, STEP_BYTES } from "./lzma-decoder.js";

/** A chunk's first byte. Each of the compressed kinds also does what those before it do. */
const enum Control {
  End = 0,
  StoredAfterReset = 1,
  Stored = 2,
  Compressed = 0x80,
  ResetsState = 0xa0,
  SetsProperties = 0xc0,
  ResetsDictionary = 0xe0,
}

/** Returns how many bytes of input it has read. */
export async function* readLzma2(
  input: ByteReader,
  dictionaryCode: number,
  bounds: Bounds,
): AsyncGenerator<Uint8Array, number> {
  if (!(dictionaryCode <= 40)) throw new Error("the dictionary's size is invalid");
  const window = new Window((2 + (dictionaryCode & 1)) * 2 ** (11 + (dictionaryCode >> 1)), bounds);
  let decoder: LzmaDecoder | undefined;
  let used = 0;
  const take = (length: number): Promise<Uint8Array> => ((used += length), input.take(length));
  const takeSize = (): Promise<number> => take(2).then(([high, low]) => 256 * high + low + 1);

  for (let [control] = await take(1); control !== Control.End; [control] = await take(1)) {
    if (control === Control.StoredAfterReset || control >= Control.ResetsDictionary) {
      window.clear();
      decoder = undefined;
    }
    if (control <= Control.Stored) {
      await pace();
      window.append(await take(await takeSize()));
      yield window.take();
      continue;
    }

    const size = ((control & 0x1f) << 16) + (await takeSize());
    const compressedSize = await takeSize();
    const properties = control >= Control.SetsProperties ? (await take(1))[0] : decoder?.properties;
    if (control < Control.Compressed || properties === undefined || !fitsLzma2(properties))
      throw new Error("a chunk is invalid");
    if (!decoder || control >= Control.ResetsState) decoder = new LzmaDecoder(properties, window);
    const rest = await input.peek(compressedSize);
    if (rest.length < compressedSize && rest.length > MARGIN) {
      // A chunk holds up to 2 MiB, and what lies before a cut in it can be salvaged.
      decoder.coder.start(rest);
      yield decoder.run(size, rest.length - MARGIN);
    }
    decoder.coder.start(await take(compressedSize));
    yield* readChunk(decoder, size);
  }
  return used;
}

/** lc and lp come to 4 at most, which keeps the model small enough to be reset for each chunk. */
const fitsLzma2 = (properties: number): boolean =>
  (properties % 9) + (Math.floor(properties / 9) % 5) <= 4;

async function* readChunk(decoder: LzmaDecoder, size: number): AsyncGenerator<Uint8Array> {
  const { coder } = decoder;
  let left = size;
  while (left > 0 && !decoder.hasMetEndMarker && coder.position <= coder.input.length) {
    await pace();
    const piece = decoder.run(Math.min(left, STEP_BYTES), coder.input.length);
    left -= piece.length;
    yield piece;
  }
  if (
    left !== 0 ||
    decoder.hasMetEndMarker ||
    coder.position !== coder.input.length ||
    !coder.isFinished
  )
    throw new Error("a chunk has another size than it declares");
}
