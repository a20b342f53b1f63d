// A schema with its references followed, its groups flattened and all that is inherited in place.
// Names are expanded.
import type { Compositor, Namespaces, StoredType } from "@holdall/loader-object/internal";
import type { XsdNode } from "../reading/xsd-node.js";

export type Type = SimpleType | ComplexType;

export interface SimpleType {
  readonly kind: "simple";
  /** Undefined for XML Schema's own. */
  readonly node: XsdNode | undefined;
  /** One that only adds facets to another, which no TypeScript type can show. */
  readonly sameAs?: SimpleType;
  readonly variety:
    | { readonly builtIn: string; readonly asText: boolean }
    | { readonly list: SimpleType }
    | { readonly union: readonly SimpleType[] }
    | { readonly base: SimpleType; readonly values: readonly Literal[] };
  /** Whether facets narrow it in ways that loading does not check. */
  readonly hasFacets: boolean;
}

export interface Literal {
  readonly value: string | number | boolean;
  readonly documentation: readonly string[];
}

export interface ComplexType {
  readonly kind: "complex";
  /** Undefined for xs:anyType. */
  readonly node: XsdNode | undefined;
  readonly base: ComplexType | undefined;
  /** The named types that extend or restrict it directly. */
  readonly derived: ComplexType[];
  readonly isAbstract: boolean;
  readonly isMixed: boolean;
  readonly attributes: readonly Attribute[];
  readonly anyAttribute: Namespaces | undefined;
  readonly text: SimpleType | undefined;
  readonly content: Particle | undefined;
}

export interface Attribute {
  readonly name: string;
  readonly type: SimpleType;
  readonly isRequired: boolean;
  readonly documentation: readonly string[];
}

export interface Element {
  readonly name: string;
  readonly node: XsdNode;
  /** Found on first use, since types hold themselves. */
  readonly type: Type;
  readonly isNillable: boolean;
  readonly hasDefault: boolean;
}

export type Particle = (ElementUse | Wildcard | Group) & {
  readonly min: number;
  readonly max: number;
};

export interface ElementUse {
  readonly element: Element;
  /** If others may stand for it, all that can appear. */
  readonly substitutes: readonly Element[] | undefined;
  readonly documentation: readonly string[];
}

export interface Wildcard {
  readonly any: Namespaces;
}

export interface Group {
  readonly group: Compositor;
  readonly items: readonly Particle[];
}

export interface Schema {
  /** The `xs:schema` elements, the main one first. */
  readonly files: readonly XsdNode[];
  readonly roots: readonly Element[];
  /** The named ones, and then the anonymous ones that are complex or belong to a global element. */
  readonly types: readonly Type[];
}

export const ANY_TYPE: ComplexType = {
  kind: "complex",
  node: undefined,
  base: undefined,
  derived: [],
  isAbstract: false,
  isMixed: true,
  attributes: [],
  anyAttribute: { not: [] },
  text: undefined,
  content: { any: { not: [] }, min: 0, max: Infinity },
};

/** `refer` gives what stands for a type that this one is made of. */
export function storeSimple(
  { variety }: SimpleType,
  refer: (type: SimpleType) => StoredType = storeSimple,
): StoredType {
  if ("list" in variety) return { list: refer(variety.list) };
  if ("union" in variety) return { union: variety.union.map((member) => refer(member)) };
  if ("values" in variety)
    return { base: refer(variety.base), values: variety.values.map(({ value }) => value) };
  return variety.asText ? { asText: variety.builtIn } : `xs:${variety.builtIn}`;
}

export function elementsOf(particle: Particle | undefined): Element[] {
  if (!particle || "any" in particle) return [];
  if ("group" in particle) return particle.items.flatMap(elementsOf);
  return [...(particle.substitutes ?? [particle.element])];
}
