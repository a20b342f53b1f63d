// LZMA as a ZIP entry holds it (APPNOTE 5.8).
import { pace } from "@holdall/core/internal/async";
import type { Bounds } from "../bounds.js";
import { ByteReader } from "../byte-reader.js";
import { cutOff, type Chunks } from "../chunks.js";
import { Window } from "../window.js";
import { LzmaDecoder, MARGIN, STEP_BYTES } from "./lzma-decoder.js";

const MIN_DICTIONARY_BYTES = 4096;

export function readZipLzma(chunks: Chunks, bounds: Bounds): AsyncIterable<Uint8Array> {
  return ByteReader.lend(chunks, async function* (input) {
    // The first two bytes are the version of the program that wrote it.
    if ((await input.takeNumber(4)) >>> 16 !== 5) throw new Error("the header is invalid");
    const properties = await input.takeNumber(1);
    const window = new Window(Math.max(await input.takeNumber(4), MIN_DICTIONARY_BYTES), bounds);
    const decoder = new LzmaDecoder(properties, window);
    const { coder } = decoder;
    coder.start(await input.take(5));

    for (let left = bounds.size ?? Infinity; left > 0 && !decoder.hasMetEndMarker;) {
      coder.input = await input.peek(MARGIN);
      coder.position = 0;
      await pace();
      const lastPosition = coder.input.length - (input.hasEnded ? 0 : MARGIN);
      const piece = decoder.run(Math.min(left, STEP_BYTES), lastPosition);
      if (coder.position > coder.input.length) throw cutOff();
      input.advance(coder.position);
      left -= piece.length;
      if (piece.length > 0) yield piece;
    }
  });
}
