import { concatBytes } from "@holdall/core/internal/containers";
import { quote } from "@holdall/core/internal/errors";
import {
  StrictDecoder,
  charsetOf,
  detectByteOrderMark,
  detectUnmarkedUtf16,
  resolveEncoding,
} from "@holdall/core/internal/text";
import { Char } from "../characters.js";
import type { Decoder, Recovery } from "./plugins.js";

const MAX_HEAD_BYTES = 64 * 1024;
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/;
const LATIN_1 = /^(?:iso[-_]?8859[-_]?1|latin-?1)$/i;

export interface EncodingOptions {
  readonly strict?: boolean | undefined;
  readonly encoding?: string | undefined;
  readonly mediaType?: string | undefined;
}

export class UnknownEncodingError extends Error {}

/** Finds a document's encoding from its first bytes, and decodes it. */
export class ByteDecoder {
  /** The bytes up to the first ">", once they have all come. */
  head: Uint8Array | undefined;
  encoding = "utf-8";
  #held: Uint8Array[] = [];
  #heldLength = 0;
  #decoder: Decoder | undefined;
  #evidence: "outside" | "mark" | "pattern" | "declaration" = "declaration";

  constructor(
    private readonly options: EncodingOptions,
    private readonly recovery?: Recovery,
  ) {}

  /** Holds bytes back until the encoding is known, then gives all that were held. */
  release(chunk: Uint8Array, isLast: boolean): Uint8Array | undefined {
    if (this.#decoder) return chunk;
    this.#heldLength += chunk.length;
    const isEnough = this.#heldLength >= (this.recovery?.headLength ?? 4);
    const canTell =
      this.#heldLength >= MAX_HEAD_BYTES || (isEnough && chunk.includes(Char.Greater));
    if (!canTell && !isLast) {
      // A copy, since the caller may reuse its buffer.
      this.#held.push(new Uint8Array(chunk));
      return undefined;
    }
    const bytes = this.#held.length > 0 ? concatBytes([...this.#held, chunk]) : chunk;
    this.#held = [];
    const start = bytes.subarray(0, MAX_HEAD_BYTES);
    this.head = start.subarray(0, start.indexOf(Char.Greater, 3) + 1 || undefined);
    this.encoding = this.#detect(this.head, start);
    this.#decoder = this.recovery?.createDecoder(this.encoding) ?? new StrictDecoder(this.encoding);
    return bytes;
  }

  decode(bytes: Uint8Array): string {
    return this.#decoder!.write(bytes);
  }

  end(): string {
    return this.#decoder!.end() ?? "";
  }

  /** Why the encoding that the declaration names is unacceptable, or `undefined` if it will do. */
  objectTo(label: string | undefined): string | undefined {
    const { strict } = this.options;
    if (this.#evidence === "outside") return undefined;
    if (label === undefined) {
      return strict && this.#evidence === "pattern"
        ? "UTF-16 needs a byte-order mark or a declaration"
        : undefined;
    }
    const declared = this.#resolveDeclared(label);
    if (declared === this.encoding || (isUtf16(declared) && isUtf16(this.encoding)))
      return undefined;
    if (!strict && (this.#evidence !== "declaration" || isUtf16(declared))) return undefined;
    if (!declared) return unsupported(label);
    const witness = this.#evidence === "mark" ? "the byte-order mark says" : "the bytes are";
    return `the declaration says ${quote(label)} but ${witness} ${this.encoding}`;
  }

  #detect(head: Uint8Array, start: Uint8Array): string {
    const mark = detectByteOrderMark(head);
    const pattern = detectUnmarkedUtf16(head);
    const outside = this.options.encoding ?? (mark ? undefined : charsetOf(this.options.mediaType));
    const label = outside ?? mark ?? pattern;
    if (label !== undefined) {
      this.#evidence = outside !== undefined ? "outside" : mark ? "mark" : "pattern";
      const encoding = resolveEncoding(label);
      if (!encoding) throw new UnknownEncodingError(unsupported(label));
      // "utf-16" leaves the byte order open.
      const order = mark ?? pattern;
      return isUtf16(encoding) && isUtf16(order) ? order! : encoding;
    }
    const text = new TextDecoder().decode(this.recovery ? start : head);
    const declaration = text.slice(Math.max(0, this.recovery?.findDeclaration(text) ?? 0));
    const declared = this.#resolveDeclared(DECLARED_ENCODING.exec(declaration)?.[1] ?? "utf-8");
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return declared === undefined || isUtf16(declared) ? "utf-8" : declared;
  }

  // Files that say ISO-8859-1 and use 0x80–0x9F mean windows-1252, so only `strict` takes them at their word.
  #resolveDeclared(label: string): string | undefined {
    return this.options.strict && LATIN_1.test(label) ? "iso-8859-1" : resolveEncoding(label);
  }
}

function isUtf16(encoding: string | undefined): boolean {
  return encoding === "utf-16le" || encoding === "utf-16be";
}

function unsupported(label: string): string {
  return `the encoding ${quote(label)} is not supported; set the \`encoding\` option if the file is in another`;
}
