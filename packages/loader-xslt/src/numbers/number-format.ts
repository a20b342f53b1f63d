import { formatNumber } from "@holdall/xpath/internal";
import { spellDigits } from "./decimal-format.js";

export interface NumberStyle {
  readonly format: string;
  readonly isAlphabetic: boolean;
  readonly groupingSeparator: string;
  readonly groupingSize: number;
}

const LATIN = "abcdefghijklmnopqrstuvwxyz";
const ALPHABETS = [LATIN, "αβγδεζηθικλμνξοπρστυφχψω", "абвгдежзиклмнопрстуфхцчшщэюя"];
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const MAX_ROMAN = 5000;

/** Section 7.7.1 of the recommendation. */
export function formatNumbers(numbers: readonly number[], style: NumberStyle): string {
  if (numbers.length === 0) return "";
  // Separators and tokens in turn, with a separator at each end.
  const parts = style.format.split(/([\p{L}\p{N}]+)/u);
  if (parts.length === 1) parts.push("1", "");
  const spell = (number: number, index: number): string => {
    const at = Math.min(2 * index + 1, parts.length - 2);
    return (
      (index === 0 ? "" : at > 1 ? parts[at - 1] : ".") + spellNumber(number, parts[at], style)
    );
  };
  return parts[0] + numbers.map(spell).join("") + parts.at(-1)!;
}

function spellNumber(
  number: number,
  token: string,
  { isAlphabetic, groupingSeparator, groupingSize }: NumberStyle,
): string {
  if (!Number.isFinite(number) || number < 0) return formatNumber(number);
  const lower = token.toLowerCase();
  const inCase = (text: string): string => (token === lower ? text : text.toUpperCase());
  const alphabet =
    ALPHABETS.find((letters) => letters[0] === lower) ??
    (lower === "i" && isAlphabetic ? LATIN.slice(LATIN.indexOf("i")) : undefined);
  if (number > 0 && alphabet) return inCase(inLetters(number, alphabet));
  if (number > 0 && number <= MAX_ROMAN && lower === "i") return inCase(inRoman(number));

  const digits = [...token];
  const zero = String.fromCodePoint(digits.at(-1)!.codePointAt(0)! - 1);
  const isDecimal =
    /^\p{Nd}+$/u.test(token + zero) &&
    digits.slice(0, -1).every((digit) => digit === zero) &&
    (zero === "0" || zero > "9");
  return spellDigits(
    formatNumber(number).padStart(isDecimal ? digits.length : 1, "0"),
    isDecimal ? zero : "0",
    groupingSeparator,
    groupingSize,
  );
}

function inLetters(number: number, alphabet: string): string {
  let text = "";
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / alphabet.length))
    text = alphabet[(rest - 1) % alphabet.length] + text;
  return text;
}

function inRoman(number: number): string {
  let [text, rest] = ["", number];
  for (const [letters, value] of ROMAN) for (; rest >= value; rest -= value) text += letters;
  return text;
}
