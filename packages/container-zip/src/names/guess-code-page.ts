// Each code page explains the same bytes at some cost, and so does "none of these". The cheapest wins
// if it is clearly so. General detectors need whole sentences, where an archive may have two words.
import { CODE_PAGES, type CodePage } from "./code-pages.js";
import { decodeCp437 } from "./cp437.js";
import { decodeAs } from "./decode-name.js";

const MAX_SEGMENTS = 1000;
const SLASH = 0x2f;
const ASCII_COST = 3.4;
/** Words seldom mix Latin letters with another script. */
const MIXING_COST = 3;
/** Added for a name that the code page cannot read at all. */
const INVALID_COST = 15;
/** How much less than any other explanation the winner must cost: 3 means twenty times as likely. */
const CLEAR_MARGIN = 3;

const isLetter = (byte: number | undefined): boolean =>
  /[a-z]/i.test(String.fromCharCode(byte ?? 0));

const asAlphabet =
  (letters: RegExp, letterCost: number) =>
  (segment: Uint8Array): number =>
    segment.reduce(
      (cost, byte) =>
        cost +
        (byte < 0x80 ? ASCII_COST : letters.test(String.fromCharCode(byte)) ? letterCost : 8),
      0,
    );
/** The DOS code pages for Hebrew and Greek have their letters where the Russian one has. */
const LOOK_ALIKES = [asAlphabet(/[\x80-\x9a]/, 3.7), asAlphabet(/[\x80-\xaf\xe0-\xe9]/, 4.2)];

/** `undefined` unless the evidence is clear. */
export function guessCodePage(names: readonly Uint8Array[]): string | undefined {
  const segments = distinctSegments(names);
  const total = (costOf: (segment: Uint8Array) => number): number =>
    segments.reduce((sum, segment) => sum + costOf(segment), 0);
  const [best, second] = [
    { encoding: undefined, cost: Math.min(...[costAsUnknown, ...LOOK_ALIKES].map(total)) },
    ...CODE_PAGES.map((page) => ({
      encoding: page.encoding,
      cost: total((segment) => costIn(page, segment)),
    })),
  ].sort((a, b) => a.cost - b.cost);
  return second.cost - best.cost >= CLEAR_MARGIN ? best.encoding : undefined;
}

/** No name has lines, blocks or mathematics in it. */
export function looksGarbled(names: readonly Uint8Array[]): boolean {
  return names.some((name) => /[\u0391-\u25ff]/.test(decodeCp437(name)));
}

/** Two bytes of Chinese or three of Russian are often valid UTF-8 by chance, but then make no word. */
export function isSurelyUtf8(name: string): boolean {
  const others = name.replace(/[\0-\x7f]/g, "");
  return (
    /^[À-ÿ]+$|^[Ѐ-џ]{2,}$|[^\0-\u07ff].|.[^\0-\u07ff]/.test(others) ||
    /[a-z](?:[À-ž]|\p{M})/u.test(name)
  );
}

/** A folder counts once, however many files it holds. No code page here has a slash within a character. */
function distinctSegments(names: readonly Uint8Array[]): Uint8Array[] {
  const segments = new Map<string, Uint8Array>();
  for (const name of names) {
    for (let start = 0, end; start < name.length; start = end + 1) {
      if ((end = name.indexOf(SLASH, start)) < 0) end = name.length;
      const segment = name.subarray(start, end);
      // Nor does a series like "photo 1", "photo 2" add evidence.
      if (segment.some((byte) => byte > 0x7f))
        segments.set(decodeCp437(segment).replace(/\d+/g, ""), segment);
    }
    if (segments.size >= MAX_SEGMENTS) break;
  }
  return [...segments.values()];
}

/** As accented letters within Latin words, or as an alphabet that is not known here. */
function costAsUnknown(segment: Uint8Array): number {
  return segment.reduce((cost, byte, index) => {
    if (byte < 0x80) return cost + ASCII_COST;
    return cost + (isLetter(segment[index - 1]) || isLetter(segment[index + 1]) ? 4.5 : 4.8);
  }, 0);
}

function costIn({ encoding, lengthOf, costOf }: CodePage, segment: Uint8Array): number {
  const text = decodeAs(encoding, segment);
  if (text === undefined) return costAsUnknown(segment) + INVALID_COST;
  let [cost, index, previous] = [0, 0, " "];
  for (const character of text) {
    const isAscii = segment[index] < 0x80;
    const code =
      isAscii || lengthOf(segment[index]) === 1
        ? segment[index++]
        : (segment[index++] << 8) | segment[index++];
    cost += isAscii ? ASCII_COST : costOf(code, character, previous);
    if (isAscii ? isLetter(code) && previous > "\x7f" : /[a-z]/i.test(previous))
      cost += MIXING_COST;
    previous = character;
  }
  return cost;
}
