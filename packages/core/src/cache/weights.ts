// Estimates of the heap that values keep, for 64-bit V8. `bench/weights.ts` holds them against it.

/** From this length on, a slice of a string points into it rather than being a copy. */
const MIN_SLICE_LENGTH = 13;
/** Beyond this many properties, an object is a hash table. */
const MAX_FAST_PROPERTIES = 128;
const WIDE = /[^\0-\xff]/;

export function weighText(text: string): number {
  return text.length * (WIDE.test(text) ? 2 : 1);
}

/** Adds up strings that were cut from a document, which then stays alive in blocks. */
export class SliceScale {
  #overhead = 0;
  #characters = 0;
  #isWide = false;

  get bytes(): number {
    // A block takes two bytes a character if it has a single wide one, and not every block has.
    return this.#overhead + this.#characters * (this.#isWide ? 1.5 : 1);
  }

  add(text: string): void {
    if (text.length < 2) return;
    this.#overhead += text.length < MIN_SLICE_LENGTH ? 20 : 32;
    this.#characters += text.length;
    this.#isWide ||= WIDE.test(text);
  }
}

/** What differs with the way that plain data was built. */
export interface DataCosts {
  /** An object's size, by the number of its properties. */
  object(properties: number): number;
  array(length: number): number;
  text(text: string): number;
}

/** For arrays, plain objects and scalars. */
export function weighData(data: unknown, costs: DataCosts): number {
  const pending = [data];
  const keys = new Set<string>();
  const seen = new Set<unknown>();
  let bytes = 0;
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value === "string") {
      // The engine keeps one copy of a short string.
      if (value.length > 10 || seen.size < seen.add(value).size) bytes += costs.text(value);
    } else if (typeof value === "number") {
      if (value !== (value | 0)) bytes += 16;
    } else if (typeof value !== "object" || value === null || seen.size === seen.add(value).size) {
      continue;
    } else if (Array.isArray(value)) {
      bytes += costs.array(value.length);
      // An array of nothing but numbers holds them in place.
      if (value.some((item) => typeof item !== "number"))
        for (const item of value) pending.push(item);
    } else {
      const entries = Object.entries(value);
      bytes +=
        entries.length > MAX_FAST_PROPERTIES ? 48 * entries.length : costs.object(entries.length);
      for (const [key, item] of entries) {
        if (keys.size < keys.add(key).size) bytes += 16 + weighText(key);
        pending.push(item);
      }
    }
  }
  return bytes;
}

const JSON_COSTS: DataCosts = {
  object: (properties) => 24 + 8 * (properties || 4),
  array: (length) => 32 + (length && 16 + 8 * length),
  text: (text) => 20 + weighText(text),
};

export function weighJson(value: unknown): number {
  return weighData(value, JSON_COSTS);
}
