import { concatBytes } from "@holdall/core/internal/containers";
import {
  createDecoder,
  createFatalDecoder,
  decodeWithNode,
  unfinishedUtf8Length,
} from "@holdall/core/internal/text";
import type { Decoder } from "../parser/plugins.js";

/** Stands in the text for invalid bytes, until the parser reaches it and knows the place. No decoder gives it. */
export const INVALID_BYTES = "\udbff";

/** How each encoding that can spells a U+FFFD that the file itself holds. */
const REPLACEMENT_CHARACTER: Readonly<Record<string, number>> = {
  "utf-8": 0xefbfbd,
  "utf-16le": 0xfdff,
  "utf-16be": 0xfffd,
  gb18030: 0x8431a437,
  gbk: 0x8431a437,
};

export function createLenientDecoder(encoding: string): Decoder {
  return encoding === "utf-8" ? new LenientUtf8() : new LenientDecoder(encoding);
}

/** Takes the slow way only for a chunk that has a fault. */
class LenientUtf8 implements Decoder {
  readonly #strict = createFatalDecoder("utf-8");
  #heldBack: Uint8Array = new Uint8Array(0);

  write(chunk: Uint8Array): string {
    const bytes = this.#heldBack.length > 0 ? concatBytes([this.#heldBack, chunk]) : chunk;
    const end = bytes.length - unfinishedUtf8Length(bytes);
    this.#heldBack = new Uint8Array(bytes.subarray(end));
    return this.#decode(bytes.subarray(0, end));
  }

  end(): string {
    return this.#decode(this.#heldBack);
  }

  #decode(whole: Uint8Array): string {
    try {
      return decodeWithNode(whole) ?? this.#strict.decode(whole);
    } catch {
      const lenient = new LenientDecoder("utf-8");
      return lenient.write(whole) + lenient.end();
    }
  }
}

class LenientDecoder implements Decoder {
  readonly #decoder: InstanceType<typeof TextDecoder>;
  readonly #genuine: number | undefined;
  #lastBytes = 0;

  constructor(private readonly encoding: string) {
    this.#decoder = createDecoder(encoding === "us-ascii" ? "windows-1252" : encoding, false);
    this.#genuine = REPLACEMENT_CHARACTER[encoding];
  }

  write(bytes: Uint8Array): string {
    const genuine = this.#genuine;
    if (genuine === undefined) return this.#mark(this.#decode(bytes));
    const mask = -1 >>> (Math.clz32(genuine) & ~7);
    let text = "";
    let start = 0;
    for (let index = 0; index < bytes.length; index++) {
      this.#lastBytes = ((this.#lastBytes << 8) | bytes[index]) & mask;
      if (this.#lastBytes >>> 0 !== genuine) continue;
      const piece = this.#decode(bytes.subarray(start, (start = index + 1)));
      text += piece.endsWith("\ufffd")
        ? `${this.#mark(piece.slice(0, -1))}\ufffd`
        : this.#mark(piece);
    }
    return text + this.#mark(this.#decode(bytes.subarray(start)));
  }

  end(): string {
    return this.#mark(this.#decoder.decode());
  }

  #decode(bytes: Uint8Array): string {
    return this.#decoder.decode(bytes, { stream: true });
  }

  #mark(text: string): string {
    return text.replace(this.encoding === "us-ascii" ? /[^\0-\x7f]/g : /\ufffd/g, INVALID_BYTES);
  }
}
