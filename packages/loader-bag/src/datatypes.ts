// Loads late, with the first item.
// XML Schema's datatypes. Those without a JavaScript counterpart are kept as text.
import { fromBase64, toBase64 } from "@exodus/bytes/base64.js";
import { fromHex, toHex } from "@exodus/bytes/hex.js";
import { SPECIAL_NUMBERS } from "@holdall/loader-tree/internal";
import { NC_NAME } from "@holdall/xml/internal";
import { TIME_FORMS, formatDate, parseDate, parseDateTime } from "./dates.js";

export type Scalar = string | boolean | number | bigint | Date | Uint8Array;

/** Gives `undefined` for text that does not fit. */
type Parser = (text: string) => Scalar | undefined;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;

function integer(min: bigint | undefined, max: bigint | undefined): Parser {
  // The type decides, not the value, so that an item does not change its kind as it grows.
  const fitsNumber = min !== undefined && max !== undefined && max <= 2n ** 32n;
  return (text) => {
    const value = /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
    if (value === undefined || value < (min ?? value) || value > (max ?? value)) return undefined;
    return fitsNumber ? Number(value) : value;
  };
}

const signed = (bits: bigint): Parser => integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint): Parser => integer(0n, 2n ** bits - 1n);

function parseDouble(text: string): number | undefined {
  return DECIMAL.test(text.replace(/[eE][+-]?\d+$/, "")) ? Number(text) : SPECIAL_NUMBERS.get(text);
}

/** A number if that loses no digit, and otherwise the text itself. */
function parseDecimal(text: string): number | string | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const significant = (digits: string): string => {
    const [whole, fraction = ""] = digits.replace(/^[+-]?0*/, "").split(".");
    let end = fraction.length;
    while (fraction[end - 1] === "0") end--;
    return `${whole}.${fraction.slice(0, end)}`;
  };
  return significant(withoutExponent(Number(text))) === significant(text) ? Number(text) : text;
}

function orUndefined(decode: (text: string) => Uint8Array): Parser {
  return (text) => {
    try {
      return new Uint8Array(decode(text));
    } catch {
      return undefined;
    }
  };
}

const PARSERS = new Map<string, Parser>(
  Object.entries({
    boolean: (text) =>
      /^(?:true|false|1|0)$/.test(text) ? text === "true" || text === "1" : undefined,
    double: parseDouble,
    float: parseDouble,
    decimal: parseDecimal,
    integer: integer(undefined, undefined),
    nonNegativeInteger: integer(0n, undefined),
    positiveInteger: integer(1n, undefined),
    nonPositiveInteger: integer(undefined, 0n),
    negativeInteger: integer(undefined, -1n),
    long: signed(64n),
    int: signed(32n),
    short: signed(16n),
    byte: signed(8n),
    unsignedLong: unsigned(64n),
    unsignedInt: unsigned(32n),
    unsignedShort: unsigned(16n),
    unsignedByte: unsigned(8n),
    dateTime: parseDateTime,
    dateTimeStamp: parseDateTime,
    date: parseDate,
    base64Binary: orUndefined((text) => fromBase64(text.replace(/[ \t\r\n]/g, ""))),
    hexBinary: orUndefined((text) => fromHex(text)),
  } satisfies Record<string, Parser>),
);

const NAME_FORMS = {
  NCName: NC_NAME,
  ID: NC_NAME,
  IDREF: NC_NAME,
  ENTITY: NC_NAME,
  QName: `${NC_NAME}(?::${NC_NAME})?`,
  language: "[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*",
};
for (const [datatype, form] of Object.entries({ ...TIME_FORMS, ...NAME_FORMS })) {
  const pattern = new RegExp(`^${form}$`, "u");
  PARSERS.set(datatype, (text) => (pattern.test(text) ? text : undefined));
}

/** Any text passes for these. */
const TEXT_TYPES = new Set(
  "string normalizedString token anyURI anySimpleType Name NMTOKEN NMTOKENS IDREFS ENTITIES NOTATION".split(
    " ",
  ),
);

export function isDatatype(localName: string): boolean {
  return PARSERS.has(localName) || TEXT_TYPES.has(localName);
}

export function parserFor(datatype: string | undefined): Parser | undefined {
  return datatype === undefined ? undefined : PARSERS.get(datatype);
}

/** `undefined` for a string, which needs no type. */
export function datatypeOf(value: Scalar): string | undefined {
  if (typeof value === "object") return ArrayBuffer.isView(value) ? "base64Binary" : "dateTime";
  return { string: undefined, boolean: "boolean", number: "double", bigint: "integer" }[
    typeof value as string
  ];
}

export function formatScalar(value: Scalar, datatype: string | undefined): string {
  if (typeof value === "object") {
    if (!ArrayBuffer.isView(value)) return formatDate(value, datatype === "date");
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.length);
    return datatype === "hexBinary" ? toHex(bytes).toUpperCase() : toBase64(bytes);
  }
  if (typeof value !== "number") return String(value);
  if (value === Infinity || value === -Infinity) return value > 0 ? "INF" : "-INF";
  if (Object.is(value, -0)) return "-0";
  if (datatype === "double" || datatype === "float") return String(value);
  // Past 2^53, the shortest spelling of a number is another integer than the number is.
  return Number.isInteger(value) && datatype !== "decimal"
    ? String(BigInt(value))
    : withoutExponent(value);
}

function withoutExponent(value: number): string {
  const match = /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(String(value));
  if (!match) return String(value);
  const [, sign, lead, rest] = match;
  const exponent = Number(match[4]);
  return (
    sign +
    (exponent < 0
      ? `0.${"0".repeat(-exponent - 1)}${lead}${rest}`
      : lead + rest.padEnd(exponent, "0"))
  );
}
