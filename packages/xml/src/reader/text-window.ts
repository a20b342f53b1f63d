import { ResourceError } from "@holdall/core";
import type { XmlLimits } from "../read-options.js";
import { XmlError } from "../xml-error.js";
import { Cursor, type FaultReporter } from "./cursor.js";

const EXCERPT_RADIUS = 40;
/** An unfinished token up to this length is tried again with every chunk. */
const EAGER_RETRY_LENGTH = 1024;

/** The part of the document that is in memory, and where in the document it lies. */
export class TextWindow implements FaultReporter {
  readonly cursor = new Cursor("", this);
  /** Added to every reason, when the file looks like something other than XML. */
  hint = "";
  /** Characters that have left the window. */
  #offset = 0;
  #arrived: string[] = [];
  #arrivedLength = 0;
  #textBefore = "";
  // Lines are counted on demand, up to `#counted`.
  #counted = 0;
  #line = 1;
  #column = 1;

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

  fail(reason: string, at: number): never {
    this.#countTo(at);
    const before = this.#excerptBefore(at).split("\n").at(-1)!;
    const after = this.cursor.text.slice(at, at + EXCERPT_RADIUS).split("\n")[0];
    const excerpt = (before + after)
      .replace(/[\0-\x1f\x7f-\x9f]/g, " ")
      .toWellFormed()
      .trim();
    throw new XmlError(reason + this.hint, { line: this.#line, column: this.#column, excerpt });
  }

  exceed(limit: keyof XmlLimits, reason: string, at: number): never {
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      `${reason} (line ${this.lineAt(at)}); raise limits.${limit}`,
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
    if (index <= this.#counted) return;
    const span = this.cursor.text.slice(this.#counted, index);
    let lineStart = 0;
    for (let end = span.indexOf("\n"); end >= 0; end = span.indexOf("\n", lineStart)) {
      lineStart = end + 1;
      this.#line++;
      this.#column = 1;
    }
    this.#column += span.slice(lineStart).replace(/[\udc00-\udfff]/g, "").length;
    this.#counted = index;
  }
}
