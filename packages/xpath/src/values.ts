import { stringValue, type XPathNode } from "./nodes.js";

/** In document order and without repeats. Whoever is given one must not change it. */
export type NodeSet = readonly XPathNode[];

/** XSLT's result tree fragment. It converts as a set of one node does, but is no node-set. */
export interface Fragment {
  readonly text: string;
}

export type Value = string | number | boolean | NodeSet | Fragment;

export const NO_NODES: NodeSet = [];
const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

export function isNodeSet(value: Value): value is NodeSet {
  return Array.isArray(value);
}

export function toNodeSet(value: Value): NodeSet {
  if (isNodeSet(value)) return value;
  const found =
    typeof value === "object"
      ? "result tree fragment; pass it through exsl:node-set()"
      : typeof value;
  throw new TypeError(`XPTY0004: nodes are needed here, but the value is a ${found}`);
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "boolean") return value ? "true" : "false";
  if (!isNodeSet(value)) return value.text;
  return value.length > 0 ? stringValue(value[0]) : "";
}

export function toNumber(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return value ? 1 : 0;
  const text = toText(value);
  return NUMBER.test(text) ? Number(text) : NaN;
}

export function toBoolean(value: Value): boolean {
  return isNodeSet(value) ? value.length > 0 : Boolean(value);
}

/** As JavaScript does it, but never with an exponent. */
export function formatNumber(number: number): string {
  const text = String(number);
  if (!text.includes("e")) return text;
  const [, sign, first, rest = "", exponent] = /^(-?)(\d)(?:\.(\d+))?e(.*)/.exec(text)!;
  const shift = Number(exponent);
  return (
    sign +
    (shift > 0 ? first + rest.padEnd(shift, "0") : `0.${"0".repeat(-shift - 1)}${first}${rest}`)
  );
}
