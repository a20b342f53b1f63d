/** Inlined by the compiler, which the reader's inner loops rely on. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Slash = 0x2f,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  CloseBracket = 0x5d,
}

const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const FORBIDDEN_OR_UNPAIRED = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\ud800-\udfff]/u;

/** The index of the first character that XML cannot hold, or -1. A decoder leaves no lone surrogate. */
export function findForbidden(text: string, isDecoded = false): number {
  return text.search(isDecoded || text.isWellFormed() ? FORBIDDEN : FORBIDDEN_OR_UNPAIRED);
}

/** XML 1.1 holds these only as references. */
export const RESTRICTED = /[\x01-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]/;

/** The index of the first character that the text of an XML 1.1 file cannot hold, or -1. */
export function findForbiddenIn11(text: string): number {
  return text.search(/[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff\ud800-\udfff]/u);
}

export function normalizeLineEnds(text: string, isVersion11: boolean): string {
  if (isVersion11) return text.replace(/\r[\n\x85]?|[\x85\u2028]/g, "\n");
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

export function isXmlCharacter(code: number, isVersion11 = false): boolean {
  if (isVersion11 && code > 0 && code < Char.Space) return true;
  if (code < Char.Space) return code === Char.Tab || code === Char.LineFeed || code === Char.Return;
  return (
    code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff)
  );
}

export function codePointLabel(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
