import { isBytes } from "@holdall/core/internal/containers";
import { DecodingError, describeContent } from "@holdall/core/internal/text";
import {
  codePointLabel,
  findForbidden,
  findForbiddenIn11,
  normalizeLineEnds,
} from "../characters.js";
import type { XmlHandler } from "../handler.js";
import { resolveLimits, type Limits } from "../limits.js";
import { checkReadOptions, type XmlReadOptions } from "../read-options.js";
import { SPECIMEN, shapeKeeper } from "../shape-keeper.js";
import type { XmlPlace } from "../xml-error.js";
import { ByteDecoder, UnknownEncodingError } from "./byte-decoder.js";
import { DocumentParser } from "./document-parser.js";
import { Dtd } from "./dtd.js";
import { Entities } from "./entities.js";
import type { Reading } from "./plugins.js";
import { isSurelyAllowed } from "./quick-check.js";
import { TextWindow } from "./text-window.js";

/** Input is decoded in blocks, each small enough for its string to stay out of V8's large-object space. */
const BLOCK_BYTES = 32 * 1024;
const LOADER_OPTIONS = ["validate", "external", "xinclude"];

const keepShapes = /* @__PURE__ */ shapeKeeper(() => new CoreReader({}).write(SPECIMEN));

/** `XmlReader` without the code of any option. Whoever sets one passes its plugin too. */
export class CoreReader {
  readonly reading: Reading;
  readonly #window: TextWindow;
  readonly #document: DocumentParser;
  readonly #parser: { parse(isFinal: boolean): void };
  readonly #options: XmlReadOptions;
  readonly #limits: Limits;
  #decoder: ByteDecoder | undefined;
  #takesStrings = false;
  #hasBegun = false;
  /** Known after the first ">", which ends a declaration if there is one. */
  #isVersion11: boolean | undefined;
  #endsInReturn = false;
  #highSurrogate = "";
  #isInPadding = false;
  #stopped: { error: unknown } | undefined;

  constructor(handler: XmlHandler, options: XmlReadOptions = {}) {
    // Ignoring one would let a caller believe that it had been applied.
    const misplaced = LOADER_OPTIONS.find((option) => Reflect.get(options, option));
    if (misplaced)
      throw new TypeError(
        `\`${misplaced}\` is an option of the loaders, since it needs other resources`,
      );
    checkReadOptions(options);
    const { strict = false, onWarning, plugins = {} } = options;
    const window = new TextWindow(plugins.resourceName, plugins.isIncluded ?? false, onWarning);
    window.isRecoverable = !strict && !plugins.recovery;
    this.#window = window;
    this.#options = options;
    this.#limits = resolveLimits(options.limits);

    const dtd = new Dtd();
    const entities = new Entities(dtd, this.#limits, window, {
      strict,
      readsExternals: plugins.externals !== undefined,
    });
    this.reading = { window, cursor: window.cursor, dtd, entities, plugins };
    this.#document = new DocumentParser(
      this.reading,
      plugins.filter?.(handler, this.reading) ?? handler,
      {
        strict,
        objectToEncoding: (label) => this.#decoder?.objectTo(label),
      },
    );
    this.#parser = plugins.recovery?.createParser(this.#document) ?? this.#document;
  }

  /** During `startElement`, the line of the document on which the tag, or the reference to it, begins. */
  get line(): number {
    return this.#window.lineAt(this.#window.cursor.position);
  }

  /** During `startElement`, where the tag begins, in whatever file that is. */
  get place(): XmlPlace {
    const { faults, position } = this.reading.cursor;
    return faults.placeAt(position);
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

  resetNodeCount(): void {
    this.#document.content.nodeCount = 0;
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
    const decoder = (this.#decoder ??= new ByteDecoder(
      this.#options,
      this.reading.plugins.recovery,
    ));
    try {
      const bytes = decoder.release(chunk, isLast);
      if (!bytes) return;
      if (!this.#hasBegun) this.#sniff(decoder.head!);
      for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
        const block = bytes.subarray(start, start + BLOCK_BYTES);
        const text = decoder.decode(block);
        this.#take(text, isSurelyAllowed(text, block));
      }
      if (isLast) this.#take(decoder.end());
    } catch (error) {
      this.#window.isRecoverable &&= !(error instanceof UnknownEncodingError);
      if (error instanceof UnknownEncodingError) this.#failHere(error.message);
      if (!(error instanceof DecodingError)) throw error;
      this.#take(error.textBefore);
      if (error.cutOff) this.#failHere(`the file is cut off: ${error.message}`);
      const advice =
        '; if the file is in another encoding, set the `encoding` option (such as "windows-1252")';
      this.#failHere(error.message + (this.#window.hint ? "" : advice));
    }
  }

  #sniff(head: Uint8Array): void {
    const looks = describeContent(head);
    if (!looks || looks === "an XML document") return;
    this.#window.hint = `; this looks like ${looks}, not XML`;
    this.#window.isRecoverable &&= looks === "an HTML page";
  }

  #take(chunk: string, isAllowed = false): void {
    const headEnd = this.#isVersion11 === undefined ? chunk.indexOf(">") + 1 : 0;
    if (headEnd > 0) {
      // The version decides what a line end is.
      this.#takeText(chunk.slice(0, headEnd), isAllowed);
      this.#parseWhatArrived();
      this.#isVersion11 = this.reading.dtd.isVersion11;
    }
    this.#takeText(headEnd > 0 ? chunk.slice(headEnd) : chunk, isAllowed);
  }

  #takeText(chunk: string, isAllowed: boolean): void {
    if (chunk === "") return;
    const isVersion11 = this.#isVersion11 ?? false;
    let text = chunk;
    if (!this.#hasBegun && text.startsWith("\ufeff")) text = text.slice(1);
    if (this.#endsInReturn && (text[0] === "\n" || (isVersion11 && text[0] === "\x85")))
      text = text.slice(1);
    this.#hasBegun = true;
    this.#endsInReturn = chunk.endsWith("\r");
    text = normalizeLineEnds(text, isVersion11);
    if (this.#isInPadding) return this.#takePadding(text);

    const fault = this.#findForbidden(text, isAllowed);
    this.#window.append(fault < 0 ? text : text.slice(0, fault));
    if (fault >= 0) return this.#takeForbidden(text.slice(fault));
    if (this.#window.isWorthParsing || this.#window.unreadLength > this.#limits.maxTokenLength)
      this.#parseWhatArrived();
  }

  #findForbidden(text: string, isAllowed: boolean): number {
    if (this.reading.plugins.recovery) return -1;
    if (this.#isVersion11) return findForbiddenIn11(text);
    return isAllowed ? -1 : findForbidden(text, !this.#takesStrings);
  }

  #takeForbidden(text: string): void {
    this.#parseWhatArrived();
    // Fixed-size writes leave NULs after a document, and DOS tools a Ctrl-Z.
    this.#isInPadding =
      !this.#options.strict && this.#document.isComplete && /^[\0\x1a]/.test(text);
    if (this.#isInPadding) return this.#takePadding(text);
    const code = text.charCodeAt(0);
    const rule =
      this.#isVersion11 && code > 0 && code < 0xa0
        ? `must be written &#${code};`
        : "is not allowed in XML";
    this.#failHere(`the character ${codePointLabel(code)} ${rule}`);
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

/** For a loader, whose options bring their plugins. */
export function readPrepared(
  source: Uint8Array | string,
  handler: XmlHandler,
  options?: XmlReadOptions,
): void {
  new CoreReader(handler, options).write(source).end();
}
