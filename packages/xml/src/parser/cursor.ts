import { quote } from "@holdall/core/internal/errors";
import { NAME, WHOLE_QUALIFIED_NAME } from "../names.js";
import type { XmlLimits } from "../limits.js";
import { isSpace } from "../white-space.js";
import type { XmlPlace } from "../xml-error.js";
import { toCodeUnits } from "./code-units.js";

/** Turns a fault at an index of a cursor's text into an error. */
export interface FaultReporter {
  fail(reason: string, at: number): never;
  exceed(limit: keyof XmlLimits, reason: string, at: number): never;
  /** For text that ends where more was needed. */
  failCutOff(what: string): never;
  warn(message: string, at: number): void;
  placeAt(index: number): XmlPlace;
  /** The file that the text lies in, or from which it was referred to. */
  readonly resourceName: string | undefined;
}

/** For text that has no lines of its own: `toOuter` gives the index in `outer` that stands for it. */
export function faultsWithin(
  outer: FaultReporter,
  toOuter: (index: number) => number,
  where = "",
): FaultReporter {
  return {
    fail: (reason, at) => outer.fail(reason + where, toOuter(at)),
    failCutOff: (what) => outer.fail(`the text ends ${what}${where}`, toOuter(0)),
    exceed: (limit, reason, at) => outer.exceed(limit, reason, toOuter(at)),
    warn: (message, at) => outer.warn(message, toOuter(at)),
    placeAt: (index) => outer.placeAt(toOuter(index)),
    resourceName: outer.resourceName,
  };
}

/** A place in the document's text or in an entity's, with the small productions that all parts share. */
export class Cursor {
  text: string;
  /** The text again, for the inner loops. */
  codes: Uint16Array;
  position = 0;

  constructor(
    text: string,
    readonly faults: FaultReporter,
  ) {
    this.text = text;
    this.codes = toCodeUnits(text, undefined);
  }

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  reset(text: string): void {
    this.text = text;
    this.position = 0;
    this.codes = toCodeUnits(text, this.codes);
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.position);
  }

  take(literal: string): boolean {
    if (!this.sees(literal)) return false;
    this.position += literal.length;
    return true;
  }

  /** `pattern` is sticky. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(this.position, (this.position = pattern.lastIndex));
  }

  skipSpace(): boolean {
    const start = this.position;
    while (!this.isAtEnd && isSpace(this.text.charCodeAt(this.position))) this.position++;
    return this.position > start;
  }

  expect(literal: string): void {
    if (!this.take(literal)) this.failExpecting(quote(literal));
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.failExpecting("white space");
  }

  /** Reads up to `terminator`, and steps over it. */
  readUntil(terminator: string, what: string): string {
    const end = this.text.indexOf(terminator, this.position);
    if (end < 0) this.faults.failCutOff(`inside ${what}`);
    const content = this.text.slice(this.position, end);
    this.position = end + terminator.length;
    return content;
  }

  readOpeningQuote(what: string): string {
    return this.match(/["']/y) ?? this.failExpecting(`${what} in quotes`);
  }

  readQuoted(what: string): string {
    return this.readUntil(this.readOpeningQuote(what), what);
  }

  readQualifiedName(what: string): string {
    const start = this.position;
    const name = this.match(NAME) ?? this.failExpecting(what);
    if (name.includes(":") && !WHOLE_QUALIFIED_NAME.test(name)) {
      if (this.isAtEnd) this.faults.failCutOff("inside a name");
      this.fail(
        `${quote(name)} is not a valid name: a colon may only join a prefix to a name`,
        start,
      );
    }
    return name;
  }

  readNameWithoutColon(what: string): string {
    const start = this.position;
    const name = this.match(NAME) ?? this.failExpecting(what);
    if (name.includes(":")) this.fail(`${what} cannot hold a colon, as ${quote(name)} does`, start);
    return name;
  }

  fail(reason: string, at = this.position): never {
    return this.faults.fail(reason, at);
  }

  failExpecting(what: string, at = this.position): never {
    if (at >= this.text.length) return this.faults.failCutOff(`where ${what} should follow`);
    return this.fail(
      `expected ${what} but found ${quote(String.fromCodePoint(this.text.codePointAt(at)!))}`,
      at,
    );
  }
}
