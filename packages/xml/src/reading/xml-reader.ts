import { isBytes } from "@holdall/core/internal/containers";
import { DecodingError, describeContent } from "@holdall/core/internal/text";
import { codePointLabel, findForbidden } from "../characters.js";
import type { XmlHandler } from "../handler.js";
import { resolveLimits, type Limits, type XmlReadOptions } from "../read-options.js";
import { SPECIMEN, shapeKeeper } from "../shape-keeper.js";
import { ByteDecoder, UnknownEncodingError } from "../reader/byte-decoder.js";
import { DocumentParser } from "../reader/document-parser.js";
import { isSurelyAllowed } from "../reader/quick-check.js";
import { TextWindow } from "../reader/text-window.js";

/** Input is decoded in blocks, each small enough for its string to stay out of V8's large-object space. */
const BLOCK_BYTES = 32 * 1024;

const keepShapes = /* @__PURE__ */ shapeKeeper(() => new XmlReader({}).write(SPECIMEN));

/** A `Resource`, or any stream of bytes or strings. */
export type XmlChunkSource =
  | { chunks(): AsyncIterable<Uint8Array>; readonly mediaType?: string | undefined }
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array | string>;

/** Reads one document, given in chunks that may be cut anywhere, and tells a handler what it holds. */
export class XmlReader {
  readonly #window = new TextWindow();
  readonly #parser: DocumentParser;
  readonly #options: XmlReadOptions;
  readonly #limits: Limits;
  #decoder: ByteDecoder | undefined;
  #takesStrings = false;
  #hasBegun = false;
  #endsInReturn = false;
  #highSurrogate = "";
  #isInPadding = false;
  #stopped: { error: unknown } | undefined;

  constructor(handler: XmlHandler, options: XmlReadOptions = {}) {
    // Ignoring it would let a caller believe that the document is valid.
    if ((options as { validate?: unknown }).validate)
      throw new TypeError("`validate` is an option of the loaders, since schemas are resources");
    this.#options = options;
    this.#limits = resolveLimits(options.limits);
    this.#parser = new DocumentParser(this.#window, handler, {
      strict: options.strict ?? false,
      limits: this.#limits,
      objectToEncoding: (label) => this.#decoder?.objectTo(label),
    });
  }

  /** During `startElement`, the line on which the tag begins. */
  get line(): number {
    return this.#window.lineAt(this.#window.cursor.position);
  }

  /** Takes bytes or strings, but not both. */
  write(chunk: Uint8Array | string): this {
    this.#unlessStopped(() => {
      if (typeof chunk === "string" && !this.#decoder) this.#writeString(chunk);
      else if (isBytes(chunk) && !this.#takesStrings) this.#writeBytes(chunk, false);
      else
        throw new TypeError(
          "XML must be given as a Uint8Array or a string, and not as a mix of both",
        );
    });
    return this;
  }

  /** Must be called: only this can tell a whole document from one that is cut off. */
  end(): void {
    this.#unlessStopped(() => {
      if (this.#decoder) this.#writeBytes(new Uint8Array(0), true);
      this.#take(this.#highSurrogate);
      this.#window.slide();
      this.#parser.parse(true);
    });
    this.#stopped = { error: new Error("the reader has ended; use a new one for each document") };
    keepShapes();
  }

  /** @internal */
  resetNodeCount(): void {
    this.#parser.content.nodeCount = 0;
  }

  #unlessStopped(step: () => void): void {
    if (this.#stopped) throw this.#stopped.error;
    try {
      step();
    } catch (error) {
      this.#stopped = { error };
      throw error;
    }
  }

  #writeString(chunk: string): void {
    if (!this.#hasBegun) this.#sniff(new TextEncoder().encode(chunk.slice(0, 512)));
    this.#takesStrings = true;
    const text = this.#highSurrogate + chunk;
    this.#highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    this.#take(this.#highSurrogate ? text.slice(0, -1) : text);
  }

  #writeBytes(chunk: Uint8Array, isLast: boolean): void {
    const decoder = (this.#decoder ??= new ByteDecoder(this.#options));
    try {
      const bytes = decoder.release(chunk, isLast);
      if (!bytes) return;
      if (!this.#hasBegun) this.#sniff(decoder.head!);
      for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
        const block = bytes.subarray(start, start + BLOCK_BYTES);
        const text = decoder.decode(block);
        this.#take(text, isSurelyAllowed(text, block));
      }
      if (isLast) decoder.end();
    } catch (error) {
      if (error instanceof UnknownEncodingError) this.#failHere(error.message);
      if (!(error instanceof DecodingError)) throw error;
      this.#take(error.textBefore);
      const advice =
        'if the file is in another encoding, set the `encoding` option (such as "windows-1252")';
      this.#failHere(
        error.cutOff ? `the file is cut off: ${error.message}` : `${error.message}; ${advice}`,
      );
    }
  }

  #sniff(head: Uint8Array): void {
    const looks = describeContent(head);
    if (looks && looks !== "an XML document")
      this.#window.hint = `; this looks like ${looks}, not XML`;
  }

  #take(chunk: string, isAllowed = false): void {
    if (chunk === "") return;
    let text = chunk;
    if (!this.#hasBegun && text.startsWith("\ufeff")) text = text.slice(1);
    if (this.#endsInReturn && text.startsWith("\n")) text = text.slice(1);
    this.#hasBegun = true;
    this.#endsInReturn = chunk.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    if (this.#isInPadding) return this.#takePadding(text);

    const fault = isAllowed ? -1 : findForbidden(text, !this.#takesStrings);
    this.#window.append(fault < 0 ? text : text.slice(0, fault));
    if (fault >= 0) return this.#takeForbidden(text.slice(fault));
    if (this.#window.isWorthParsing || this.#window.unreadLength > this.#limits.maxTokenLength)
      this.#parseWhatArrived();
  }

  #takeForbidden(text: string): void {
    this.#parseWhatArrived();
    // Fixed-size writes leave NULs after a document, and DOS tools a Ctrl-Z.
    this.#isInPadding = !this.#options.strict && this.#parser.isComplete && /^[\0\x1a]/.test(text);
    if (this.#isInPadding) return this.#takePadding(text);
    this.#failHere(`the character ${codePointLabel(text.charCodeAt(0))} is not allowed in XML`);
  }

  #takePadding(text: string): void {
    if (/[^\0\x1a \t\n]/.test(text))
      this.#failHere("more content follows the NUL or Ctrl-Z padding after the root element");
  }

  #parseWhatArrived(): void {
    const window = this.#window;
    window.slide();
    this.#parser.parse(false);
    const { maxTokenLength } = this.#limits;
    if (window.unreadLength > maxTokenLength) {
      window.exceed(
        "maxTokenLength",
        `a text, tag or comment is longer than ${maxTokenLength} characters`,
        window.cursor.position,
      );
    }
  }

  /** Fails at the end of what has arrived, unless an earlier fault lies in it. */
  #failHere(reason: string): never {
    this.#parseWhatArrived();
    return this.#window.fail(reason, this.#window.cursor.text.length);
  }
}

/** Reads a whole document. */
export function readXml(
  source: Uint8Array | string,
  handler: XmlHandler,
  options?: XmlReadOptions,
): void {
  new XmlReader(handler, options).write(source).end();
}

/** Reads a document as it arrives, in constant memory. */
export async function streamXml(
  source: XmlChunkSource,
  handler: XmlHandler,
  options: XmlReadOptions = {},
): Promise<void> {
  const stream = chunksWithOptions(source, options);
  const reader = new XmlReader(handler, stream.options);
  for await (const chunk of stream.chunks) reader.write(chunk);
  reader.end();
}

export function chunksWithOptions(
  source: XmlChunkSource,
  options: XmlReadOptions,
): {
  chunks: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;
  options: XmlReadOptions;
} {
  if (typeof source === "string" || isBytes(source)) return { chunks: [source], options };
  if (!("chunks" in source)) return { chunks: source, options };
  return {
    chunks: source.chunks(),
    options: { ...options, mediaType: options.mediaType ?? source.mediaType },
  };
}
