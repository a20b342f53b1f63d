// Loads late, to write a legacy encoding.
// An encoder is made by turning the decoder round. So it needs no tables of its own, and what it
// writes is sure to read back.
import { concatBytes } from "@holdall/core/internal/containers";
import { quote } from "@holdall/core/internal/errors";
import { decodeWithNode, createDecoder } from "@holdall/core/internal/text";
import { MULTI_BYTE, declaredSequences, disputedCharacters } from "./declared-repertoire.js";

const LINE_FEED = 0x0a;
const TO_JIS = [0x1b, 0x24, 0x42];
const TO_ASCII = [0x1b, 0x28, 0x42];

export function decodeLoosely(bytes: Uint8Array, encoding: string): string {
  if (encoding === "iso-8859-1")
    return createDecoder("utf-16le", false).decode(Uint16Array.from(bytes));
  const valid = encoding === "utf-8" ? decodeWithNode(bytes) : undefined;
  return valid ?? createDecoder(encoding === "us-ascii" ? "utf-8" : encoding, false).decode(bytes);
}

/** A legacy encoding, as one file uses it. */
export class CodePage {
  #table: Map<string, readonly number[]> | undefined;
  /** For each character of the source, where its bytes begin. */
  #offsets = new Uint32Array(0);

  /** `label` is what the file calls its encoding. */
  constructor(
    private readonly encoding: string,
    private readonly label: string,
    private readonly bytes: Uint8Array,
    private readonly text: string,
  ) {}

  /** Those that the file holds already are no more in doubt than they were. */
  get disputed(): RegExp | undefined {
    const escapes = disputedCharacters(this.#unshifted, this.label)
      .filter((character) => !this.text.includes(character))
      .map((character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
    return escapes.length > 0 ? new RegExp(`[${escapes.join("")}]`, "gu") : undefined;
  }

  get #unshifted(): string {
    return this.encoding === "iso-2022-jp" ? "euc-jp" : this.encoding;
  }

  lacks(character: string): boolean {
    return !this.#getTable().has(character);
  }

  /** The bytes before the first change and after the last are copied, since a character may have two spellings. */
  encode(text: string): Uint8Array {
    const { bytes, text: source } = this;
    if (text === source) return bytes.slice();
    this.#getTable();
    if (this.encoding === "iso-2022-jp") return this.#encodeAnew(text);
    let head = 0;
    let tail = 0;
    const shorter = Math.min(text.length, source.length);
    while (head < shorter && text[head] === source[head]) head++;
    while (head + tail < shorter && text.at(-1 - tail) === source.at(-1 - tail)) tail++;
    // Each cut is moved to markup, which is never part of a longer character.
    head = Math.max(0, source.lastIndexOf("<", head - 1));
    const tailStart = source.indexOf("<", source.length - tail);
    tail = tailStart < 0 ? 0 : source.length - tailStart;
    return concatBytes([
      bytes.subarray(0, this.#offsets[head]),
      this.#encodeAnew(text.slice(head, text.length - tail)),
      bytes.subarray(tail > 0 ? this.#offsets[tailStart] : bytes.length),
    ]);
  }

  #encodeAnew(text: string): Uint8Array {
    const isShifted = this.encoding === "iso-2022-jp";
    const encodeRun = (run: string): Uint8Array => {
      if (run < "\x80") return new TextEncoder().encode(run);
      const bytes = [...run].flatMap(
        (character) => this.#table!.get(character) ?? this.#refuse(character),
      );
      return Uint8Array.from(
        isShifted ? [...TO_JIS, ...bytes.map((byte) => byte & 0x7f), ...TO_ASCII] : bytes,
      );
    };
    return concatBytes((text.match(/[\0-\x7f]+|[^\0-\x7f]+/g) ?? []).map(encodeRun));
  }

  #refuse(character: string): never {
    throw new TypeError(
      `${quote(character)} cannot be written in ${this.encoding}; set the \`encoding\` option to "utf-8"`,
    );
  }

  #getTable(): Map<string, readonly number[]> {
    if (this.#table) return this.#table;
    const encoding = this.#unshifted;
    const sequences = declaredSequences(encoding, this.label);
    const decoded = decodeLoosely(
      Uint8Array.from(sequences.flatMap((sequence) => [...sequence, LINE_FEED])),
      encoding,
    ).split("\n");
    const entries = decoded
      .map((character, index) => [character, sequences[index]] as const)
      .reverse();
    this.#table = new Map(
      entries.filter(([character]) => /^[^\0-\x9f\ue000-\uf8ff\ufffd]$/u.test(character)),
    );
    if (encoding === this.encoding) this.#learnFromSource(this.#table);
    return this.#table;
  }

  /** What the file holds already can be written, and as it is spelled there. */
  #learnFromSource(table: Map<string, readonly number[]>): void {
    const { bytes, text, encoding } = this;
    const decoder = MULTI_BYTE.test(encoding) ? createDecoder(encoding, false) : undefined;
    this.#offsets = new Uint32Array(text.length);
    for (let offset = 0, index = 0; offset < bytes.length;) {
      const start = (this.#offsets[index] = offset++);
      let character = text[index];
      if (decoder && bytes[start] > 0x7f) {
        character = decoder.decode(bytes.subarray(start, offset), { stream: true });
        while (character === "")
          character = decoder.decode(bytes.subarray(offset, ++offset), { stream: true });
      }
      if (bytes[start] > 0x7f) table.set(character, [...bytes.subarray(start, offset)]);
      index += character.length;
    }
  }
}
