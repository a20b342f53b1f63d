// Loads late, with the first schema from `holdall types`.
import { quote } from "@holdall/core/internal/errors";
import { makeName } from "@holdall/xml/internal";
import { builtInScalar } from "./built-in-types.js";
import { State, groupOf, type Particle } from "./content-model.js";
import { expand, split } from "./expanded-names.js";
import { Mismatch, listOf, listSome, oneOf, refine, unionOf, type Scalar } from "./scalars.js";
import { Field, OPEN, shapeWith, textShape, type Shape } from "./shape.js";
import {
  CONTENT_KEY,
  TEXT_KEY,
  TYPE_KEY,
  type StoredComplex,
  type StoredElement,
  type StoredParticle,
  type StoredShape,
  type StoredType,
  type StoredWildcard,
} from "./stored-shape.js";

const ANY_TYPE: StoredComplex = {
  name: null,
  anyAttribute: { not: [] },
  mixed: true,
  content: { any: { not: [] }, key: CONTENT_KEY, min: 0, max: "*" },
};

export function shapeOfStored(stored: StoredShape): Shape {
  return new StoredShapes(stored).complex({ name: null, content: stored.document });
}

/** `types` has those that `type` may name. */
export function scalarOfStored(type: StoredType, types: StoredShape["types"] = {}): Scalar {
  const inner = (other: StoredType): Scalar => scalarOfStored(other, types);
  if (typeof type === "string") {
    if (Object.hasOwn(types, type)) return inner(types[type] as StoredType);
    const scalar = builtInScalar(type.slice("xs:".length));
    if (!scalar) throw new TypeError(`the schema lacks the type ${quote(type)}; generate it again`);
    return scalar;
  }
  if ("asText" in type) return builtInScalar(type.asText, true)!;
  if ("list" in type) return listOf(inner(type.list));
  if ("union" in type) return unionOf(type.union.map(inner));
  const listed = oneOf(inner(type.base), type.values);
  if (type.base !== "xs:decimal") return listed;
  // 1.0 and 1.00 are one decimal, and the type has only the XSD's spelling of it.
  const spellings = new Map(type.values.map((value) => [plainDecimal(String(value)), value]));
  const expected = listSome(type.values.map(String));
  return refine<string>(
    inner(type.base),
    (word, text) => spellings.get(plainDecimal(word)) ?? new Mismatch(text, expected),
  );
}

/** Without the sign and zeros that say nothing. A number would round it. */
function plainDecimal(word: string): string {
  const [whole, fraction = ""] = word.replace(/^[+-]?0*/, "").split(".");
  const digits = `${whole}.${fraction.slice(0, [...fraction].findLastIndex((d) => d !== "0") + 1)}`;
  return word.startsWith("-") && digits !== "." ? `-${digits}` : digits;
}

class StoredShapes {
  readonly #shapes = new Map<StoredType, Shape>();
  #particles = 0;

  constructor(private readonly stored: StoredShape) {}

  complex(type: StoredComplex, key?: string): Shape {
    const body = type.like === undefined ? type : this.#complexAt(type.like);
    const leaves: Field[] = [];
    const content = body.content && this.#particle(body.content, leaves);
    const attributes = (body.attributes ?? []).map(({ attribute, type, key, required }) => {
      const name = this.#expand(attribute);
      return this.#field(type, { key: key ?? `@_${split(name)[1]}`, name, isRequired: !!required });
    });
    const types = key === undefined ? [] : this.#family(key);
    const text = body.text && this.#field(body.text, { key: TEXT_KEY, isRequired: true });
    return shapeWith({
      form: "object",
      text: text || undefined,
      fields: byKey([...attributes, ...leaves], body.order),
      variants: { key: TYPE_KEY, byValue: byKey(types) },
      grammar: {
        start: State.startOf(content),
        elements: byName(leaves),
        attributes: byName(attributes),
        anyAttribute: body.anyAttribute,
        types: byName(types),
        isMixed: !!body.mixed,
        isAbstract: !!type.abstract,
      },
    });
  }

  #field(type: StoredType, traits: Partial<Field>): Field {
    const make = (): Shape => {
      if (type === "xs:anyType") return UNTYPED.shape;
      if (!this.#shapes.has(type)) this.#shapes.set(type, this.#shapeOf(type));
      return this.#shapes.get(type)!;
    };
    return new Field(make, { isList: false, ...traits });
  }

  #shapeOf(type: StoredType): Shape {
    const { types } = this.stored;
    return typeof type === "string" && Object.hasOwn(types, type) && "name" in types[type]
      ? this.complex(types[type], type)
      : textShape(scalarOfStored(type, types));
  }

  #complexAt(key: string): StoredComplex {
    return this.stored.types[key] as StoredComplex;
  }

  /** A type and all that derive from it, as far as `xsi:type` can name them. */
  #family(key: string): Field[] {
    const { name, label, abstract, derived = [] } = this.#complexAt(key);
    const others = derived.flatMap((other) => this.#family(other));
    if (name === null || abstract) return others;
    const expanded = this.#expand(name);
    return [this.#field(key, { key: label ?? split(expanded)[1], name: expanded }), ...others];
  }

  #particle(particle: StoredParticle, leaves: Field[]): Particle {
    const id = String(this.#particles++);
    const min = particle.min ?? 1;
    const max = particle.max === "*" ? Infinity : (particle.max ?? 1);
    if ("group" in particle) {
      const items = particle.of.map((item) => this.#particle(item, leaves));
      return groupOf(id, particle.group, items, min, max);
    }
    const field = this.#leaf(particle);
    leaves.push(field);
    return { id, kind: "field", field, min, max };
  }

  #leaf(leaf: StoredElement | StoredWildcard): Field {
    if ("any" in leaf)
      return this.#field("xs:anyType", { key: leaf.key, isList: true, namespaces: leaf.any });
    const name = this.#expand(leaf.element);
    return this.#field(leaf.type, {
      key: leaf.key ?? split(name)[1],
      name,
      tag: leaf.tag,
      isList: !!leaf.array,
      isNullable: !!leaf.nillable,
      mayBeEmpty: !!leaf.mayBeEmpty,
      isAnySimple: leaf.type === "xs:anySimpleType",
    });
  }

  #expand(name: string): string {
    const { prefix, localName } = makeName(name, "");
    return expand(prefix === "" ? "" : this.stored.namespaces[prefix], localName);
  }
}

/** An element of which the XSD says nothing. */
export const UNTYPED: Field = /* @__PURE__ */ new Field(
  () => new StoredShapes({} as StoredShape).complex(ANY_TYPE),
  { isList: false, isNullable: true },
);

function byName(fields: readonly Field[]): Map<string, Field> {
  return new Map(
    fields.flatMap((field) => (field.name === undefined ? [] : [[field.name, field]])),
  );
}

/** Tagged elements and wildcards become the members of one field for their key. */
function byKey(fields: readonly Field[], order: readonly string[] = []): Map<string, Field> {
  const map = new Map<string, Field>();
  for (const field of fields.toSorted((a, b) => order.indexOf(a.key) - order.indexOf(b.key))) {
    const { key, isList, tag, name } = field;
    const isMember = tag !== undefined || name === undefined;
    if (!map.has(key))
      map.set(key, isMember ? new Field(() => OPEN, { key, isList, members: new Map() }) : field);
    if (tag !== undefined) map.get(key)!.members!.set(tag, field);
  }
  return map;
}
