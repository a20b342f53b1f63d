// Loads late, with the first Standard Schema.
import type { StandardSchema } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";
import type { Keys } from "../shape-options.js";
import {
  JsonSchemaCases,
  literalsOf,
  toRegExp,
  typesOf,
  type Case,
  type JsonSchema,
} from "./json-schema.js";
import {
  BOOLEAN,
  Mismatch,
  NUMBER,
  STRING,
  listOf,
  oneOf,
  refine,
  unionOf,
  type Scalar,
} from "./scalars.js";
import { Field, OPEN, shapeWith, textShape, type Shape, type Variants } from "./shape.js";

interface Converter {
  input(options: { target: string; libraryOptions?: object | undefined }): JsonSchema;
}

/** Has each library leave undecided what JSON Schema cannot say, such as a date, rather than throw. */
const LENIENCE: Readonly<Record<string, object>> = {
  zod: { unrepresentable: "any" },
  valibot: { errorMode: "ignore" },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

/** An identifier of many digits would become another. */
const UNROUNDED = /* @__PURE__ */ refine<number>(NUMBER, (number, text) => {
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || !/^\s*[+-]?\d+\s*$/.test(text)) return number;
  const isKept =
    Number.isFinite(number) && (String(number) === text.trim() || BigInt(number) === BigInt(text));
  return isKept
    ? number
    : new Mismatch(text, "an integer that a number can hold; to get it as text, make it a string");
});

/** `OPEN` for a schema that offers no JSON Schema. */
export function shapeOfStandard(schema: StandardSchema, keys: Keys): Shape {
  const { vendor, jsonSchema } = schema["~standard"] as { vendor: string; jsonSchema?: Converter };
  if (!jsonSchema) return OPEN;
  let root: JsonSchema;
  try {
    root = jsonSchema.input({ target: "draft-2020-12", libraryOptions: LENIENCE[vendor] });
  } catch (cause) {
    throw new TypeError(`\`schema\` cannot give its JSON Schema: ${messageOf(cause)}`, { cause });
  }
  const cases = new JsonSchemaCases(root);
  return new JsonShapes(cases, keys).shapeOf(cases.of(root));
}

const being = (cases: readonly Case[], type: string): Case[] =>
  cases.filter((parts) => typesOf(parts).includes(type));

class JsonShapes {
  /** By the parts of their cases, so that a recursive schema has a finite number of shapes. */
  readonly #shapes = new Map<string, Shape>();
  readonly #ids = new Map<object, number>();

  constructor(
    private readonly cases: JsonSchemaCases,
    private readonly keys: Keys,
  ) {}

  shapeOf(cases: readonly Case[]): Shape {
    const idOf = (part: object): number =>
      this.#ids.get(part) ?? this.#ids.set(part, this.#ids.size).size - 1;
    const id = [...new Set(cases.map((parts) => `(${parts.map(idOf)})`))].join();
    if (!this.#shapes.has(id)) this.#shapes.set(id, this.#makeShape(cases));
    return this.#shapes.get(id)!;
  }

  #makeShape(cases: readonly Case[]): Shape {
    if (being(cases, "unknown").length > 0) return OPEN;
    const scalar = this.#scalarOf(cases);
    const objects = being(cases, "object");
    if (objects.length === 0) return scalar ? textShape(scalar) : OPEN;

    const named = new Set(objects.flat().flatMap(({ properties = {} }) => Object.keys(properties)));
    const fields = new Map([...named].map((key) => [key, this.#fieldOf(objects, key)]));
    const lists = [...fields.values()].filter(({ isList, isRequired }) => isList && isRequired);
    return shapeWith({
      form: scalar ? "either" : "object",
      scalar,
      text: fields.get(this.keys.text),
      fields,
      rest: this.#restOf(objects),
      isClosed: objects.every((parts) => parts.some((p) => p.additionalProperties === false)),
      lists: lists.map(({ key }) => key),
      variants: this.#variantsOf(objects, [...named]),
    });
  }

  /** Keys that match the same patterns share a field, since documents have no end of them. */
  #restOf(objects: readonly Case[]): Shape["rest"] {
    const parts = objects.flat();
    const patterns = parts.flatMap((p) => Object.keys(p.patternProperties ?? {}).map(toRegExp));
    if (patterns.length === 0 && !parts.some((p) => p.additionalProperties)) return undefined;
    const fields = new Map<string, Field | undefined>();
    return (key) => {
      const id = patterns.map((pattern) => pattern.test(key)).join() + (key === this.keys.text);
      if (!fields.has(id)) {
        const isDescribed = objects.some((one) => this.cases.ofProperty(one, key).length > 0);
        fields.set(id, isDescribed ? this.#fieldOf(objects, key) : undefined);
      }
      return fields.get(id);
    };
  }

  #fieldOf(objects: readonly Case[], key: string): Field {
    const all = objects.flatMap((parts) => this.cases.ofProperty(parts, key));
    const types = all.flatMap(typesOf).filter((type) => type !== "null");
    const isList = types.length > 0 && types.every((type) => type === "array");
    const arrays = being(all, "array");
    const others = all.filter((parts) => !arrays.includes(parts));
    const items = arrays.flatMap((parts) => this.cases.ofItems(parts));
    const cases = key === this.keys.text ? all : isList ? items : [...others, ...items];
    return new Field(() => this.shapeOf(cases), {
      key,
      isList: isList ? true : types.length === 0 || types.includes("unknown") ? undefined : false,
      isRequired: objects.every((parts) => parts.some(({ required }) => required?.includes(key))),
      isNullable: being(cases, "null").length > 0,
    });
  }

  /** Where any string would do, the text stays one: nothing else can tell 501 from "00501". */
  #scalarOf(cases: readonly Case[], isItem = false): Scalar | undefined {
    const has = (type: string): boolean => being(cases, type).length > 0;
    const strings = being(cases, "string").map(literalsOf);
    const items = being(isItem ? [] : cases, "array").flatMap((parts) => this.cases.ofItems(parts));
    const others = [
      ...(has("number") || has("integer") ? [UNROUNDED] : []),
      ...(has("boolean") ? [BOOLEAN] : []),
      ...(items.length > 0 ? [listOf(this.#scalarOf(items, true) ?? STRING)] : []),
    ];
    if (strings.length === 0) return others.length > 0 ? unionOf(others) : undefined;
    if (others.length === 0 || strings.includes(undefined)) return STRING;
    const words = strings.flat().filter((value) => typeof value === "string");
    return unionOf([oneOf(STRING, words), ...others]);
  }

  /** Finds the key that tells a union's objects apart: an attribute if there is one, since it is known first. */
  #variantsOf(objects: readonly Case[], keys: readonly string[]): Variants | undefined {
    if (objects.length < 2) return undefined;
    const isAttribute = (key: string): number => Number(key.startsWith(this.keys.attributePrefix));
    for (const key of keys.toSorted((a, b) => isAttribute(b) - isAttribute(a))) {
      const values = objects.map((parts) => this.cases.ofProperty(parts, key).map(literalsOf));
      if (values.some((literals) => literals.length === 0 || literals.includes(undefined)))
        continue;
      const byValue = new Map<string, Field>();
      for (const value of new Set(values.flat(2))) {
        const fitting = objects.filter((_, index) => values[index].flat().includes(value));
        if (fitting.length < objects.length)
          byValue.set(String(value), new Field(() => this.shapeOf(fitting)));
      }
      if (byValue.size > 0) return { key, byValue };
    }
    return undefined;
  }
}
