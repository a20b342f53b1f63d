// XML knows four white-space characters. JavaScript's `trim` would also drop no-break spaces.
import { Char } from "./characters.js";

export function isSpace(code: number): boolean {
  return code === Char.Space || code === Char.LineFeed || code === Char.Tab || code === Char.Return;
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function normalizeSpace(text: string): string {
  return trimSpace(text).replace(/[ \t\r\n]+/g, " ");
}

/** Joins pieces of text and trims the whole, but never into a piece that is shielded, as CDATA is. */
export function trimUnshielded(pieces: readonly { text: string; isShielded: boolean }[]): string {
  const join = (from: number, to?: number): string =>
    pieces
      .slice(from, to)
      .map(({ text }) => text)
      .join("");
  const first = pieces.findIndex(({ isShielded }) => isShielded);
  if (first < 0) return trimSpace(join(0));
  const end = pieces.findLastIndex(({ isShielded }) => isShielded) + 1;
  return (
    trimSpace(`${join(0, first)}|`).slice(0, -1) +
    join(first, end) +
    trimSpace(`|${join(end)}`).slice(1)
  );
}
