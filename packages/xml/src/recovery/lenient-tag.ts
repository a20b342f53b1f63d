// Finds the parts of a start tag that may be malformed. It has no effects, so it can be tried again
// when more text has arrived, and no part of the text is scanned more than a few times.
import { quote } from "@holdall/core/internal/errors";
import { NAME } from "../names.js";

export interface LenientAttribute {
  readonly name: string;
  readonly start: number;
  readonly value: string;
  readonly valueStart: number;
}

export interface LenientTag {
  readonly name: string;
  readonly attributes: LenientAttribute[];
  readonly repairs: { message: string; at: number }[];
  isEmpty: boolean;
  end: number;
}

const SPACE = /[ \t\n]*/y;
const JUNK = /[^<>][^ \t\n<>/]*/y;
const UNQUOTED_VALUE = /(?:[^ \t\n<>/]|\/(?!>))*/y;
const AFTER_VALUE = /[ \t\n>/]|$|[^ \t\n<>"'=]+=["']/y;
const AFTER_LAST_QUOTE = /[ \t\n]*(?:\/?>|$)|[ \t\n]+[^ \t\n<>"'=]+[ \t\n]*=/y;

/** `start` is at a "<" that a name follows. Gives "text" if it begins no tag, and "unfinished" if that depends on what comes. */
export function scanStartTag(
  text: string,
  start: number,
  isFinal: boolean,
): LenientTag | "text" | "unfinished" {
  return new TagScanner(text, start, isFinal).scan();
}

export function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.test(text) ? text.slice(index, pattern.lastIndex) : undefined;
}

class TagScanner {
  readonly #tag: LenientTag;
  #position: number;
  /** The furthest index that a decision has rested on. */
  #furthest = 0;
  #hasValue = false;
  #mayHoldQuotes = true;

  constructor(
    private readonly text: string,
    start: number,
    private readonly isFinal: boolean,
  ) {
    this.#position = start + 1;
    this.#tag = { name: this.#take(NAME)!, attributes: [], repairs: [], isEmpty: false, end: 0 };
  }

  scan(): LenientTag | "text" | "unfinished" {
    const isTag = this.#scanAttributes();
    this.#tag.end = this.#position;
    // No pattern looks past a "<", so what comes after the next one can change nothing.
    const isSettled =
      this.isFinal || this.text.includes("<", Math.max(this.#furthest, this.#position));
    return !isSettled ? "unfinished" : isTag ? this.#tag : "text";
  }

  #scanAttributes(): boolean {
    const { text } = this;
    for (;;) {
      const hasSpace = this.#take(SPACE) !== "";
      const start = this.#position;
      const closer = this.#take(/\/?>/y);
      this.#tag.isEmpty = closer === "/>";
      if (closer) return true;
      if (start === text.length || text[start] === "<") {
        this.#note('a tag lacks its ">"', start);
        return this.#hasValue;
      }
      const name = this.#take(NAME);
      if (name !== undefined) {
        if (!hasSpace) this.#note(`the attribute ${quote(name)} has no space before it`, start);
        this.#scanValue(name, start);
      } else if (this.#hasValue) {
        this.#note(
          `${quote(this.#take(JUNK)!.toWellFormed())} is no attribute, and is left out of its tag`,
          start,
        );
      } else {
        return false;
      }
    }
  }

  #scanValue(name: string, start: number): void {
    const { text } = this;
    const add = (valueStart: number, valueEnd: number): unknown =>
      this.#tag.attributes.push({
        name,
        start,
        valueStart,
        value: text.slice(valueStart, valueEnd),
      });
    if (!this.#take(/[ \t\n]*=[ \t\n]*/y)) {
      this.#note(`the attribute ${quote(name)} has no value, and is read as empty`, start);
      return void add(start, start);
    }
    this.#hasValue = true;
    const mark = this.#take(/["']/y);
    const valueStart = this.#position;
    const closing = mark ? this.#findClosingQuote(mark, name, start) : -1;
    if (closing >= 0) {
      this.#position = closing + 1;
      return void add(valueStart, closing);
    }
    this.#note(
      `the value of ${quote(name)} ${mark ? "lacks its closing quote" : "is not in quotes"}`,
      start,
    );
    this.#take(mark ? /(?:[^<>/]|\/(?!>))*/y : UNQUOTED_VALUE);
    add(valueStart, this.#position);
  }

  #findClosingQuote(mark: string, name: string, start: number): number {
    const { text } = this;
    const first = text.indexOf(mark, this.#position);
    this.#furthest = Math.max(this.#furthest, first < 0 ? text.length : first);
    if (first < 0 || matchAt(AFTER_VALUE, text, first + 1) !== undefined) return first;
    // That quote opens a value of some later tag.
    if (text.slice(this.#position, first).includes(">")) return -1;

    const untilQuote = mark === '"' ? /[^<"]*"/y : /[^<']*'/y;
    for (let next = first + 1; this.#mayHoldQuotes;) {
      const piece = matchAt(untilQuote, text, next);
      if (piece === undefined) break;
      if (matchAt(AFTER_LAST_QUOTE, text, (next += piece.length)) === undefined) continue;
      this.#note(`the value of ${quote(name)} holds its own quote`, start);
      return next - 1;
    }
    this.#mayHoldQuotes = false;
    return first;
  }

  #take(pattern: RegExp): string | undefined {
    const found = matchAt(pattern, this.text, this.#position);
    this.#position += found?.length ?? 0;
    return found;
  }

  #note(message: string, at: number): void {
    this.#tag.repairs.push({ message, at });
  }
}
