// From text to a value, by XML Schema's spellings.
import { quote } from "@holdall/core/internal/errors";
import { WHOLE_QUALIFIED_NAME, makeName, normalizeSpace, trimSpace } from "@holdall/xml/internal";
import { expand } from "./expanded-names.js";

export type ResolvePrefix = (prefix: string) => string | undefined;

export interface Scalar {
  /** Gives the value, or a `Mismatch`. */
  read(text: string, resolve: ResolvePrefix): unknown;
  /** Its values hold expanded names, which need prefixes to be written. */
  readonly hasNames?: boolean;
}

export class Mismatch {
  /** `expected` follows "is not". */
  constructor(
    readonly text: string,
    readonly expected: string,
  ) {}

  get message(): string {
    return `${excerpt(this.text)} is not ${this.expected}`;
  }
}

/** The text is of its type, but no number holds it. */
export class TooLarge extends Mismatch {}

const EXCERPT_LENGTH = 60;
const VALUES_IN_MESSAGE = 10;
const FINITE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const SPECIAL_NUMBERS = /* @__PURE__ */ new Map([
  ["INF", Infinity],
  ["-INF", -Infinity],
  ["NaN", NaN],
]);

export function excerpt(text: string): string {
  return quote(text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text);
}

export function listSome(words: readonly string[]): string {
  const more = words.length - VALUES_IN_MESSAGE;
  const shown = more > 1 ? [...words.slice(0, VALUES_IN_MESSAGE), `${more} others`] : words;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}` : shown.join();
}

export const STRING: Scalar = { read: (text) => text };

export const BOOLEAN: Scalar = {
  read(text) {
    const word = trimSpace(text);
    if (word === "true" || word === "1") return true;
    return word === "false" || word === "0" ? false : new Mismatch(text, "true, false, 1 or 0");
  },
};

export const NUMBER: Scalar = {
  read(text) {
    const word = trimSpace(text);
    if (FINITE.test(word)) return Number(word);
    return SPECIAL_NUMBERS.get(word) ?? new Mismatch(text, "a number");
  },
};

export const QUALIFIED_NAME: Scalar = {
  hasNames: true,
  read(text, resolve) {
    const word = trimSpace(text);
    const { prefix, localName } = makeName(word, "");
    const namespace = WHOLE_QUALIFIED_NAME.test(word) ? resolve(prefix) : undefined;
    if (namespace !== undefined) return expand(namespace, localName);
    return new Mismatch(text, "a name whose prefix is declared");
  },
};

export function spellNumber(number: number): string {
  return String(number).replace("Infinity", "INF");
}

/** Goes on from what `scalar` has read. */
export function refine<T>(scalar: Scalar, next: (value: T, text: string) => unknown): Scalar {
  return {
    ...scalar,
    read(text, resolve) {
      const value = scalar.read(text, resolve);
      return value instanceof Mismatch ? value : next(value as T, text);
    },
  };
}

export function oneOf(scalar: Scalar, values: readonly unknown[]): Scalar {
  const allowed = new Set(values);
  const expected = listSome(values.map((value) => JSON.stringify(value)));
  return refine(scalar, (value, text) =>
    allowed.has(value) ? value : new Mismatch(text, expected),
  );
}

export function listOf(item: Scalar): Scalar {
  return {
    ...item,
    read(text, resolve) {
      const words = normalizeSpace(text);
      const values = words === "" ? [] : words.split(" ").map((word) => item.read(word, resolve));
      return values.find((value) => value instanceof Mismatch) ?? values;
    },
  };
}

/** The first member that can read a text does. */
export function unionOf(members: readonly Scalar[]): Scalar {
  if (members.length === 1) return members[0];
  return {
    hasNames: members.some(({ hasNames }) => hasNames),
    read(text, resolve) {
      const mismatches: Mismatch[] = [];
      for (const member of members) {
        const value = member.read(text, resolve);
        if (value instanceof Mismatch) mismatches.push(value);
        else if (typeof value !== "number") return value;
        // A double would take what an integer has refused to round.
        else return mismatches.find((earlier) => earlier instanceof TooLarge) ?? value;
      }
      return new Mismatch(text, mismatches.map(({ expected }) => expected).join(", nor "));
    },
  };
}
