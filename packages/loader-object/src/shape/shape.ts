// The one description of a value, which the builder and the writer follow. It is made from a
// JSON Schema or from what `holdall types` has stored. Without a schema, all has the shape `OPEN`.
import type { State } from "./content-model.js";
import type { Scalar } from "./scalars.js";

/** What one element or attribute becomes. */
export interface Shape {
  /** With "either", an element that has nothing but text is that text, and any other an object. */
  readonly form: "text" | "object" | "either";
  /** Reads the text that stands for the whole. */
  readonly scalar: Scalar | undefined;
  /** The text beside attributes. */
  readonly text: Field | undefined;
  /** Attributes and elements by key, the elements in the order in which they are written. */
  readonly fields: ReadonlyMap<string, Field>;
  /** What it says of a key that is not in `fields`. */
  readonly rest: ((key: string) => Field | undefined) | undefined;
  /** It refuses the keys of which it says nothing. */
  readonly isClosed: boolean;
  /** The arrays that are there even if they are empty. */
  readonly lists: readonly string[];
  readonly variants: Variants | undefined;
  /** Only an XSD has one. */
  readonly grammar: Grammar | undefined;
}

/** The shapes that take another's place, by the value that one of its keys has. */
export interface Variants {
  readonly key: string;
  readonly byValue: ReadonlyMap<string, Field>;
}

/** What may stand in an element. Names are expanded, as "{namespace}local". */
export interface Grammar {
  readonly start: State;
  readonly elements: ReadonlyMap<string, Field>;
  readonly attributes: ReadonlyMap<string, Field>;
  readonly anyAttribute: Namespaces | undefined;
  /** The values of `xsi:type`. */
  readonly types: ReadonlyMap<string, Field>;
  readonly isMixed: boolean;
  readonly isAbstract: boolean;
}

/** What a wildcard allows. "" is no namespace. */
export type Namespaces = { readonly only: readonly string[] } | { readonly not: readonly string[] };

export function allows(namespaces: Namespaces, uri: string): boolean {
  return "only" in namespaces ? namespaces.only.includes(uri) : !namespaces.not.includes(uri);
}

/** A place in an object. */
export class Field {
  readonly key: string = "";
  /** If it is undecided, an element that is repeated makes an array. */
  readonly isList: boolean | undefined = undefined;
  readonly isRequired: boolean = false;
  readonly isNullable: boolean = false;
  /** The XSD has a default for it, so its text may be empty whatever its type. */
  readonly mayBeEmpty: boolean = false;
  /** It is an xs:anySimpleType, so with `xsi:type` it is kept as an untyped element. */
  readonly isAnySimple: boolean = false;
  /** The expanded name, from an XSD. */
  readonly name: string | undefined = undefined;
  /** In place of a name, for a wildcard. */
  readonly namespaces: Namespaces | undefined = undefined;
  /** Where elements of several names share a key, each is wrapped as `{ [tag]: value }`. */
  readonly tag: string | undefined = undefined;
  /** Those elements, by tag. */
  readonly members: Map<string, Field> | undefined = undefined;
  #shape: Shape | undefined;
  readonly #makeShape: () => Shape;

  /** The shape is made on first use, since shapes hold themselves and most of a large schema is never met. */
  constructor(makeShape: () => Shape, traits: Partial<Omit<Field, "shape">> = {}) {
    this.#makeShape = makeShape;
    Object.assign(this, traits);
  }

  get shape(): Shape {
    return (this.#shape ??= this.#makeShape());
  }
}

const NO_FIELDS: Shape["fields"] = /* @__PURE__ */ new Map();

/** Every shape comes from this one literal, so that the engine sees one kind of object. */
export function shapeWith(traits: Partial<Shape>): Shape {
  const { form = "either", fields = NO_FIELDS, isClosed = false, lists = [] } = traits;
  const { scalar, text, rest, variants, grammar } = traits;
  return { form, scalar, text, fields, rest, isClosed, lists, variants, grammar };
}

export const OPEN: Shape = /* @__PURE__ */ shapeWith({});

export const OPEN_FIELD = /* @__PURE__ */ new Field(() => OPEN);

export function fieldAt(shape: Shape, key: string): Field | undefined {
  return shape === OPEN ? undefined : (shape.fields.get(key) ?? shape.rest?.(key));
}

export function textShape(scalar: Scalar): Shape {
  return shapeWith({ form: "text", scalar });
}
