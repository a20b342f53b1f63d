// What a value may be made of.
import type { Holder } from "../building/frame.js";
import { excerpt, spellNumber } from "../shape/scalars.js";

/** By its tag, so that objects and dates from another realm count. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isHolder(value: unknown): value is Holder {
  return typeof value === "object" && kindOf(value) === "Object";
}

export function isDate(value: unknown): value is Date {
  return typeof value === "object" && kindOf(value) === "Date";
}

/** A key whose value is undefined counts as absent, as in JSON. */
export function entriesOf(value: unknown): [string, unknown][] {
  if (!isHolder(value)) throw new TypeError(`${describe(value)} is not an object`);
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

/** The text for a simple value, or for a list of them. */
export function spell(value: unknown, isItem = false): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return spellNumber(value);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString();
  if (Array.isArray(value) && !isItem) return value.map((item) => spell(item, true)).join(" ");
  throw new TypeError(`XML cannot hold ${describe(value)} here`);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return excerpt(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (isHolder(value)) return "an object";
  const isPrintable = Object(value) !== value && typeof value !== "symbol";
  return isPrintable ? String(value) : `a ${kindOf(value)}`;
}
