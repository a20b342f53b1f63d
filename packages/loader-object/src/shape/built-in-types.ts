// XML Schema's own simple types. What becomes a string is checked for its form, not against a calendar.
import { normalizeSpace, trimSpace } from "@holdall/xml/internal";
import { XSD_NAMESPACE, split } from "./expanded-names.js";
import {
  BOOLEAN,
  Mismatch,
  NUMBER,
  QUALIFIED_NAME,
  STRING,
  TooLarge,
  listOf,
  refine,
  type Scalar,
} from "./scalars.js";

const YEAR = "-?\\d{4,}";
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = "(?:0[1-9]|[12]\\d|3[01])";
const TIME = "(?:[01]\\d|2[0-4]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?";
const ZONE = "(?:Z|[+-]\\d\\d:\\d\\d)?";
const SECONDS = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)";

const FORMS: Readonly<Record<string, string>> = {
  decimal: `[+-]?${SECONDS}`,
  date: `${YEAR}-${MONTH}-${DAY}${ZONE}`,
  dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`,
  time: TIME + ZONE,
  gYear: YEAR + ZONE,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}`,
  gMonth: `--${MONTH}(?:--)?${ZONE}`,
  gMonthDay: `--${MONTH}-${DAY}${ZONE}`,
  gDay: `---${DAY}${ZONE}`,
  duration: `-?P(?!$)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?(?:T(?!$)(?:\\d+H)?(?:\\d+M)?(?:${SECONDS}S)?)?`,
  hexBinary: "[\\da-fA-F]*",
  base64Binary: "[A-Za-z\\d+/= \\t\\r\\n]*",
};

const RANGES: Readonly<Record<string, readonly [min: number, max: number]>> = {
  integer: [-Infinity, Infinity],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  long: [-(2 ** 63), 2 ** 63],
  int: [-(2 ** 31), 2 ** 31 - 1],
  short: [-32768, 32767],
  byte: [-128, 127],
  unsignedLong: [0, 2 ** 64],
  unsignedInt: [0, 2 ** 32 - 1],
  unsignedShort: [0, 65535],
  unsignedByte: [0, 255],
};

const TOKEN: Scalar = { read: normalizeSpace };

/** `asText` leaves a number or a boolean as it is spelled. Undefined for a name that XML Schema 1.0 does not have. */
export function builtInScalar(type: string, asText = false): Scalar | undefined {
  if (Object.hasOwn(FORMS, type)) return matching(type, FORMS[type]);
  if (isNumberType(type)) {
    const spelled = Object.hasOwn(RANGES, type) ? integer(type) : NUMBER;
    return refine(spelled, asText ? (_, text) => trimSpace(text) : exactly(type));
  }
  if (/^(?:token|language|Name|NCName|NMTOKEN|ID|IDREF|ENTITY|anyURI)$/.test(type)) return TOKEN;
  if (/^(?:NMTOKENS|IDREFS|ENTITIES)$/.test(type)) return listOf(TOKEN);
  if (type === "normalizedString") return { read: (text) => text.replace(/[\t\r\n]/g, " ") };
  if (type === "string" || type === "anySimpleType") return STRING;
  if (type === "QName" || type === "NOTATION") return QUALIFIED_NAME;
  if (type !== "boolean") return undefined;
  return asText ? refine(BOOLEAN, (_, text) => trimSpace(text)) : BOOLEAN;
}

/** A union takes its first member that fits. That must not make a number of what `xsi:type` calls text. */
export function heldTo(typeName: string, scalar: Scalar): Scalar {
  const [namespace, type] = split(typeName);
  const isText = namespace === XSD_NAMESPACE && builtInScalar(type) && !isNumberType(type);
  if (!isText || type === "boolean" || type === "decimal") return scalar;
  return refine(scalar, (value, text) =>
    typeof value === "number" || typeof value === "boolean"
      ? new Mismatch(text, `kept as xs:${type} by this union; see --as-text of \`holdall types\``)
      : value,
  );
}

export function isNumberType(type: string): boolean {
  return Object.hasOwn(RANGES, type) || type === "float" || type === "double";
}

function matching(type: string, form: string): Scalar {
  const pattern = new RegExp(`^${form}$`);
  return {
    read(text) {
      const word = trimSpace(text);
      return pattern.test(word) ? word : new Mismatch(text, `an xs:${type}`);
    },
  };
}

function integer(type: string): Scalar {
  const [min, max] = RANGES[type];
  return refine<string>(matching(type, "[+-]?\\d+"), (word, text) => {
    const number = Number(word);
    return number >= min && number <= max ? number : new Mismatch(text, `an xs:${type}`);
  });
}

/** Refuses what a number would round, and what JSON would lose. */
function exactly(type: string): (number: number, text: string) => unknown {
  const fits = Object.hasOwn(RANGES, type) ? Number.isSafeInteger : Number.isFinite;
  const expected = `an xs:${type} that a number in JSON can hold; to get it as text, run \`holdall types\` with --as-text ${type}`;
  // Adding zero turns -0, which JSON lacks too, into 0.
  return (number, text) => (fits(number) ? number + 0 : new TooLarge(text, expected));
}
