import { ResourceError } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import type { XmlLimits } from "../limits.js";
import { XmlError, type XmlPlace, type XmlWarning } from "../xml-error.js";
import { Cursor, type FaultReporter } from "./cursor.js";

const EXCERPT_RADIUS = 40;
/** An unfinished token up to this length is tried again with every chunk. */
const EAGER_RETRY_LENGTH = 1024;

/** Thrown in place of an error while a token is only being tried. */
export const DOUBT = /* @__PURE__ */ new Error("this is not well-formed");

/** The part of the document that is in memory, and where in the document it lies. */
export class TextWindow implements FaultReporter {
  readonly cursor: Cursor = new Cursor("", this);
  /** Added to every reason, when the file looks like something other than XML. */
  hint = "";
  /** Whether an error should point to `recover`. */
  isRecoverable = false;
  isTrying = false;
  /** Characters that have left the window. */
  #offset = 0;
  #arrived: string[] = [];
  #arrivedLength = 0;
  #textBefore = "";
  // Lines are counted on demand, up to `#counted`.
  #counted = 0;
  #line = 1;
  #column = 1;
  #firstColumn = 1;

  /** `isReferredTo` is set for any file but the one that was asked for. */
  constructor(
    readonly resourceName: string | undefined,
    private readonly isReferredTo: boolean,
    readonly onWarning: ((warning: XmlWarning) => void) | undefined,
  ) {}

  /** How many characters have been read. */
  get progress(): number {
    return this.#offset + this.cursor.position;
  }

  get unreadLength(): number {
    return this.cursor.text.length - this.cursor.position + this.#arrivedLength;
  }

  /** A long unfinished token is tried again only when it has doubled, which keeps time linear. */
  get isWorthParsing(): boolean {
    const unfinished = this.unreadLength - this.#arrivedLength;
    return unfinished <= EAGER_RETRY_LENGTH || this.#arrivedLength >= unfinished;
  }

  append(text: string): void {
    if (text === "") return;
    this.#arrived.push(text);
    this.#arrivedLength += text.length;
  }

  /** Drops what has been read and takes in what has arrived. */
  slide(): void {
    if (this.#arrivedLength === 0) return;
    const { text, position } = this.cursor;
    this.#countTo(position);
    this.#textBefore = this.#excerptBefore(position);
    this.#offset += position;
    this.#counted = 0;
    this.#firstColumn = this.#column;
    if (position < text.length) this.#arrived.unshift(text.slice(position));
    // `join` gives a flat string, which scans faster than a concatenation.
    this.cursor.reset(this.#arrived.join(""));
    this.#arrived = [];
    this.#arrivedLength = 0;
  }

  lineAt(index: number): number {
    this.#countTo(index);
    return this.#line;
  }

  placeAt(index: number): XmlPlace {
    return { line: this.lineAt(index), column: this.#column, resourceName: this.resourceName };
  }

  warn(message: string, at: number): void {
    this.onWarning?.({ message, ...this.placeAt(at) });
  }

  fail(reason: string, at: number): never {
    if (this.isTrying) throw DOUBT;
    const before = this.#excerptBefore(at).split("\n").at(-1)!;
    const after = this.cursor.text.slice(at, at + EXCERPT_RADIUS).split("\n")[0];
    const excerpt = (before + after)
      .replace(/[\0-\x1f\x7f-\x9f]/g, " ")
      .toWellFormed()
      .trim();
    throw new XmlError(reason + this.hint, {
      ...this.placeAt(at),
      excerpt,
      resourceName: this.isReferredTo ? this.resourceName : undefined,
      isRecoverable: this.isRecoverable,
    });
  }

  exceed(limit: keyof XmlLimits, reason: string, at: number): never {
    const file = this.isReferredTo ? ` of ${quote(this.resourceName!)}` : "";
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      `${reason} (line ${this.lineAt(at)}${file}); raise limits.${limit}`,
    );
  }

  failCutOff(what: string): never {
    return this.fail(`the file is cut off: it ends ${what}`, this.cursor.text.length);
  }

  #excerptBefore(index: number): string {
    const inWindow = this.cursor.text.slice(Math.max(0, index - EXCERPT_RADIUS), index);
    return (this.#textBefore + inWindow).slice(-EXCERPT_RADIUS);
  }

  #countTo(index: number): void {
    const { text } = this.cursor;
    const direction = index < this.#counted ? -1 : 1;
    const span =
      direction > 0 ? text.slice(this.#counted, index) : text.slice(index, this.#counted);
    this.#counted = index;
    if (!span.includes("\n")) return void (this.#column += direction * countCharacters(span));
    for (let end = span.indexOf("\n"); end >= 0; end = span.indexOf("\n", end + 1))
      this.#line += direction;
    const lineStart = index > 0 ? text.lastIndexOf("\n", index - 1) + 1 : 0;
    this.#column =
      (lineStart > 0 ? 1 : this.#firstColumn) + countCharacters(text.slice(lineStart, index));
  }
}

function countCharacters(text: string): number {
  return text.replace(/[\udc00-\udfff]/g, "").length;
}
