import {
  SHAPE_VERSION,
  split,
  type StoredAttribute,
  type StoredComplex,
  type StoredElement,
  type StoredParticle,
  type StoredShape,
  type StoredSimple,
  type StoredType,
} from "@holdall/loader-object/internal";
import {
  ANY_TYPE,
  storeSimple,
  type ComplexType,
  type Element,
  type Particle,
  type Type,
} from "../resolving/model.js";
import { isArray, type Layout } from "./layout.js";
import type { Names } from "./names.js";
import { mayBeEmpty, simplified, textOf } from "./value-types.js";

/** Leaves a default out of the text. */
const unless = <T>(value: T, usual: T): T | undefined => (value === usual ? undefined : value);
const flag = (isSet: boolean): true | undefined => isSet || undefined;

/** Makes the stored shape, of the types that the roots lead to. */
export class ShapeData {
  readonly #needed = new Set<Type>();
  /** For each text that a complex type's body has had, that type's key. */
  readonly #bodies = new Map<string, string>();

  constructor(
    private readonly names: Names,
    private readonly layoutOf: (type: ComplexType) => Layout,
  ) {}

  store(roots: ReadonlyMap<string, Element>): StoredShape {
    const of = [...roots].map(([key, element]) => this.#element(element, key));
    const types: Record<string, StoredSimple | StoredComplex> = {};
    // A set's loop also meets what is added on the way.
    for (const type of this.#needed) {
      types[this.names.of(type)!] =
        type.kind === "complex"
          ? this.#complex(type)
          : (storeSimple(type, (part) => this.#refer(part)) as StoredSimple);
    }
    const { namespaces } = this.names;
    return { shapeVersion: SHAPE_VERSION, namespaces, document: { group: "choice", of }, types };
  }

  #refer(given: Type): StoredType {
    if (given === ANY_TYPE) return "xs:anyType";
    const type = simplified(given);
    if (type.kind === "simple") {
      if (type.sameAs) return this.#refer(type.sameAs);
      if ("builtIn" in type.variety || !this.names.of(type))
        return storeSimple(type, (part) => this.#refer(part));
    }
    this.#needed.add(type);
    return this.names.of(type)!;
  }

  #complex(type: ComplexType): StoredComplex {
    const node = type.node!;
    const body = this.#body(type);
    const text = JSON.stringify(body);
    const like = this.#bodies.get(text);
    if (like === undefined && text !== "{}") this.#bodies.set(text, this.names.of(type)!);
    const derived = type.derived.map((other) => this.#refer(other) as string);
    return {
      name: node.isGlobal ? this.names.prefixed(node.name) : null,
      label: unless(this.names.labelOf(type), node.get("name")),
      abstract: flag(type.isAbstract),
      derived: derived.length > 0 ? derived : undefined,
      ...(like === undefined ? body : { like }),
    };
  }

  #body(type: ComplexType): Omit<StoredComplex, "name"> {
    const layout = this.layoutOf(type);
    const text = textOf(type);
    const attributes = [...layout.attributes].map(
      ([key, { name, type, isRequired }]): StoredAttribute => ({
        attribute: this.names.prefixed(name),
        type: this.#refer(type),
        key: unless(key, `@_${split(name)[1]}`),
        required: flag(isRequired),
      }),
    );
    return {
      attributes: attributes.length > 0 ? attributes : undefined,
      anyAttribute: type.anyAttribute,
      text: text && this.#refer(text),
      mixed: flag(type.isMixed && !text),
      content: layout.content && this.#particle(layout.content, layout),
      order: layout.isReordered ? layout.slots.map(({ key }) => key) : undefined,
    };
  }

  #particle(particle: Particle, layout: Layout): StoredParticle {
    const counts = {
      min: unless(particle.min, 1),
      max: particle.max === Infinity ? ("*" as const) : unless(particle.max, 1),
    };
    if ("group" in particle) {
      const of = particle.items.map((item) => this.#particle(item, layout));
      return { group: particle.group, ...counts, of };
    }
    const slot = layout.slotOf.get(particle)!;
    if ("any" in particle) return { any: particle.any, key: slot.key, ...counts };
    const store = (element: Element): StoredElement => ({
      ...this.#element(element, slot.key),
      array: flag(isArray(slot)),
      tag: slot.tags?.get(element.name),
    });
    const { element, substitutes } = particle;
    if (substitutes) return { group: "choice", ...counts, of: substitutes.map(store) };
    return { ...store(element), ...counts };
  }

  #element(element: Element, key: string): StoredElement {
    return {
      element: this.names.prefixed(element.name),
      type: this.#refer(element.type),
      key: unless(key, split(element.name)[1]),
      nillable: flag(element.isNillable),
      mayBeEmpty: flag(mayBeEmpty(element)),
    };
  }
}
