import { quote } from "@holdall/core/internal/errors";
import { formatNumber } from "@holdall/xpath/internal";

export const DEFAULT_SYMBOLS = {
  "decimal-separator": ".",
  "grouping-separator": ",",
  infinity: "Infinity",
  "minus-sign": "-",
  NaN: "NaN",
  percent: "%",
  "per-mille": "\u2030",
  "zero-digit": "0",
  digit: "#",
  "pattern-separator": ";",
};

export type Symbols = Readonly<typeof DEFAULT_SYMBOLS>;

interface Picture {
  prefix: string;
  suffix: string;
  factor: number;
  minWhole: number;
  minFraction: number;
  maxFraction: number;
  groupSize: number;
  hasSeparator: boolean;
}

/** Writes ASCII digits in the script whose zero is given, with a separator between groups. */
export function spellDigits(digits: string, zero: string, separator = "", groupSize = 0): string {
  const offset = zero.codePointAt(0)!;
  return digits.replace(/\d/g, (digit, index: number) => {
    const beginsGroup = groupSize > 0 && index > 0 && (digits.length - index) % groupSize === 0;
    return (beginsGroup ? separator : "") + String.fromCodePoint(offset + Number(digit));
  });
}

/** `format-number`, whose pictures are those of Java's DecimalFormat. A half is rounded away from zero. */
export function formatDecimal(number: number, pattern: string, symbols: Symbols): string {
  const [positive, negative] = readPictures(pattern, symbols);
  if (Number.isNaN(number)) return symbols.NaN;
  const { prefix, suffix } =
    number < 0
      ? (negative ?? { ...positive, prefix: symbols["minus-sign"] + positive.prefix })
      : positive;
  const { factor, minWhole, minFraction, maxFraction, groupSize, hasSeparator } = positive;
  const size = Math.abs(number) * factor;
  if (size === Infinity) return prefix + symbols.infinity + suffix;

  const [wholeDigits, fractionDigits = ""] = round(size, maxFraction).split(".");
  const fraction = fractionDigits.replace(/0+$/, "").padEnd(minFraction, "0");
  const whole = wholeDigits
    .replace(/^0+/, "")
    .padStart(minFraction === 0 ? minWhole || 1 : minWhole, "0");
  const zero = symbols["zero-digit"];
  const separator =
    fraction !== "" || (hasSeparator && maxFraction === 0) ? symbols["decimal-separator"] : "";
  return (
    prefix +
    spellDigits(whole, zero, symbols["grouping-separator"], groupSize) +
    separator +
    spellDigits(fraction, zero) +
    suffix
  );
}

function round(size: number, places: number): string {
  const scaled = Math.floor(size * 10 ** places + 0.5);
  return formatNumber(
    Number.isSafeInteger(scaled)
      ? Number(`${scaled}e-${places}`)
      : size < 1e21
        ? Number(size.toFixed(Math.min(places, 100)))
        : size,
  );
}

function readPictures(pattern: string, symbols: Symbols): Picture[] {
  const refuse = (reason: string): never => {
    throw new Error(`the picture ${quote(pattern)} ${reason}`);
  };
  const pictures: Picture[] = [];
  let [picture, stage, groupStart, wholeCount] = [
    undefined as Picture | undefined,
    "prefix",
    -1,
    0,
  ];
  for (const [token, quoted] of pattern.matchAll(/'([^']*)'|[^]/gu)) {
    if (!picture) {
      picture = {
        prefix: "",
        suffix: "",
        factor: 1,
        minWhole: 0,
        minFraction: 0,
        maxFraction: 0,
        groupSize: 0,
        hasSeparator: false,
      };
      [stage, groupStart, wholeCount] = ["prefix", -1, 0];
      if (pictures.push(picture) > 2) refuse("has more than two parts");
    }
    const isZero = token === symbols["zero-digit"];
    const isDigit = isZero || token === symbols.digit;
    const isPoint = token === symbols["decimal-separator"];
    if (token === symbols["pattern-separator"]) {
      picture = undefined;
    } else if (!isDigit && !isPoint && token !== symbols["grouping-separator"]) {
      if (stage !== "prefix") stage = "suffix";
      picture[stage as "prefix" | "suffix"] += quoted === "" ? "'" : (quoted ?? token);
      if (token === symbols.percent || token === symbols["per-mille"])
        picture.factor = token === symbols.percent ? 100 : 1000;
    } else if (stage === "suffix" || (stage === "fraction" && !isDigit)) {
      refuse(`has ${quote(token)} out of place; put it between apostrophes if it is text`);
    } else if (isPoint) {
      [stage, picture.hasSeparator] = ["fraction", true];
    } else if (stage === "fraction") {
      picture.maxFraction++;
      if (isZero) picture.minFraction = picture.maxFraction;
    } else {
      stage = "whole";
      if (isDigit) wholeCount++;
      else groupStart = wholeCount;
      if (isZero) picture.minWhole++;
      picture.groupSize = groupStart < 0 ? 0 : wholeCount - groupStart;
    }
  }
  return pictures.length > 0
    ? pictures
    : readPictures(
        symbols.digit + symbols["decimal-separator"] + symbols.digit.repeat(15),
        symbols,
      );
}
