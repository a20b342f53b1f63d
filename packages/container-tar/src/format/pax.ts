import { corrupt } from "@holdall/archive";

/** Keywords with their values, in their order. A keyword may come more than once. */
export type PaxRecords = [keyword: string, value: Uint8Array][];

const decoder = /* @__PURE__ */ new TextDecoder();

/** Each record is "LENGTH KEYWORD=VALUE\n", whose length counts all of it. */
export function parsePax(bytes: Uint8Array): PaxRecords {
  const records: PaxRecords = [];
  for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
    const space = bytes.indexOf(0x20, start);
    const equals = bytes.indexOf(0x3d, space);
    const end = start + toNumber(bytes.subarray(start, space));
    if (!(start < space && space < equals && equals < end) || bytes[end - 1] !== 0x0a)
      throw corrupt("a pax header is damaged");
    records.push([toText(bytes.subarray(space + 1, equals)), bytes.subarray(equals + 1, end - 1)]);
    start = end;
  }
  return records;
}

export function toText(value: Uint8Array): string {
  return decoder.decode(value);
}

/** NaN unless it is a decimal number. */
export function toNumber(value: Uint8Array): number {
  const text = toText(value);
  return /^-?\d+(?:\.\d*)?$/.test(text) ? Number(text) : NaN;
}

/** The last value of a keyword. An empty one takes an earlier one back. */
export function lookUp(records: PaxRecords, keyword: string): Uint8Array | undefined {
  const value = records.findLast(([name]) => name === keyword)?.[1];
  return value?.length ? value : undefined;
}
