// Node's own tables are wrong for windows-1252 and the East Asian code pages. In a browser
// bundle this import is the browser's decoder.
import { TextDecoder as ConformingDecoder } from "@exodus/bytes/encoding-browser.js";
import { concatBytes } from "../containers/bytes.js";

type Decoder = InstanceType<typeof TextDecoder>;

const nodeBuffer = globalThis.process?.getBuiltinModule?.("node:buffer");
const STREAM = { stream: true };
const NO_BYTES = new Uint8Array(0);

export class DecodingError extends Error {
  override readonly name = "DecodingError";

  constructor(
    encoding: string,
    readonly offset: number,
    /** What the failing call had decoded before the bad bytes. */
    readonly textBefore: string,
    readonly cutOff: boolean,
  ) {
    super(
      cutOff
        ? `it ends inside a ${encoding} character at byte offset ${offset}`
        : `the bytes at offset ${offset} are not valid ${encoding}`,
    );
  }
}

/** `encoding` comes from `resolveEncoding`. A byte-order mark is kept, as U+FEFF. */
export function createFatalDecoder(encoding: string): Decoder {
  return createDecoder(encoding, true);
}

export function createDecoder(encoding: string, fatal: boolean): Decoder {
  const options = { fatal, ignoreBOM: true };
  return encoding === "utf-8"
    ? new TextDecoder(encoding, options)
    : new ConformingDecoder(encoding, options);
}

/**
 * Decodes a stream, and says where it fails. Finding that place takes a call for each byte of the
 * chunk, so chunks should stay well below a megabyte.
 */
export class StrictDecoder {
  readonly #encoding: string;
  readonly #decoder: Decoder;
  /** Stays one chunk behind, so that a failing chunk can be replayed from the same state. */
  readonly #replay: Decoder;
  #offset = 0;
  /** Where the character in progress began. */
  #characterStart = 0;
  #heldBack: Uint8Array = NO_BYTES;

  constructor(encoding: string) {
    this.#encoding = encoding;
    const table =
      encoding === "us-ascii" ? "utf-8" : encoding === "iso-8859-1" ? "utf-16le" : encoding;
    this.#decoder = createFatalDecoder(table);
    this.#replay = createFatalDecoder(table);
  }

  write(chunk: Uint8Array): string {
    if (this.#encoding === "utf-8") return this.#writeUtf8(chunk);
    if (this.#encoding === "us-ascii") return this.#writeAscii(chunk);
    // The Encoding Standard has no true ISO-8859-1, in which each byte is its own code point.
    if (this.#encoding === "iso-8859-1") return this.#decoder.decode(Uint16Array.from(chunk));
    let text: string;
    try {
      text = this.#decoder.decode(chunk, STREAM);
    } catch {
      throw this.#locateFault(chunk);
    }
    // No character is longer than four bytes, so the last few tell where the next one starts.
    const bulk = Math.max(0, chunk.length - 8);
    this.#replay.decode(chunk.subarray(0, bulk), STREAM);
    this.#offset += bulk;
    for (const byte of chunk.subarray(bulk)) this.#replayByte(byte);
    return text;
  }

  end(): void {
    try {
      this.#decoder.decode(this.#heldBack);
    } catch {
      throw new DecodingError(this.#encoding, this.#characterStart, "", true);
    }
  }

  // Node decodes whole UTF-8 far faster than a stream of it, so chunks are cut between characters.
  #writeUtf8(chunk: Uint8Array): string {
    const bytes = this.#heldBack.length > 0 ? concatBytes([this.#heldBack, chunk]) : chunk;
    const end = bytes.length - unfinishedUtf8Length(bytes);
    this.#heldBack = end < bytes.length ? new Uint8Array(bytes.subarray(end)) : NO_BYTES;
    try {
      const whole = bytes.subarray(0, end);
      const text = decodeWithNode(whole) ?? this.#decoder.decode(whole);
      this.#characterStart = this.#offset += end;
      return text;
    } catch {
      throw this.#locateFault(bytes);
    }
  }

  #writeAscii(chunk: Uint8Array): string {
    const fault = chunk.findIndex((byte) => byte > 0x7f);
    const text = this.#decoder.decode(fault < 0 ? chunk : chunk.subarray(0, fault));
    this.#offset += text.length;
    if (fault >= 0) throw new DecodingError(this.#encoding, this.#offset, text, false);
    return text;
  }

  #locateFault(chunk: Uint8Array): DecodingError {
    let text = "";
    try {
      for (const byte of chunk) text += this.#replayByte(byte);
    } catch {
      // The replay has reached the fault.
    }
    return new DecodingError(this.#encoding, this.#characterStart, text, false);
  }

  #replayByte(byte: number): string {
    const text = this.#replay.decode(Uint8Array.of(byte), STREAM);
    this.#offset++;
    if (text !== "") this.#characterStart = this.#offset;
    return text;
  }
}

/** Three times as fast as Node's TextDecoder on valid UTF-8 that is not ASCII. */
export function decodeWithNode(bytes: Uint8Array): string | undefined {
  if (
    !nodeBuffer?.transcode ||
    bytes.length < 1024 ||
    nodeBuffer.isAscii(bytes) ||
    !nodeBuffer.isUtf8(bytes)
  )
    return undefined;
  return nodeBuffer.transcode(bytes, "utf8", "utf16le").toString("utf16le");
}

export function unfinishedUtf8Length(bytes: Uint8Array): number {
  for (let length = 1; length <= Math.min(3, bytes.length); length++) {
    const byte = bytes[bytes.length - length];
    if (byte < 0x80 || byte > 0xf4) break;
    if (byte >= 0xc0) return length < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? length : 0;
  }
  return 0;
}
