// What the declarations and the stored shape have to agree on.
import { scalarOfStored, Mismatch } from "@holdall/loader-object/internal";
import {
  storeSimple,
  type ComplexType,
  type Element,
  type SimpleType,
  type Type,
} from "../resolving/model.js";

const STRING: SimpleType = {
  kind: "simple",
  node: undefined,
  variety: { builtIn: "string", asText: false },
  hasFacets: false,
};

/** Mixed content without elements is text too. */
export function textOf({ text, isMixed, content }: ComplexType): SimpleType | undefined {
  return text ?? (isMixed && !content ? STRING : undefined);
}

/** A complex type with nothing but text is that text, unless `xsi:type` could make more of it or of its base. */
export function simplified(type: Type): Type {
  if (type.kind === "simple") return type;
  let top = type;
  while (top.base) top = top.base;
  return isBare(type) && isBare(top) ? textOf(type)! : type;
}

function isBare(type: ComplexType): boolean {
  const { attributes, anyAttribute, isAbstract, derived } = type;
  const hasMore = attributes.length > 0 || anyAttribute || isAbstract;
  return !hasMore && textOf(type) !== undefined && derived.every(isBare);
}

/** With a default, an element may be empty although its type has no such value. */
export function mayBeEmpty({ hasDefault, type }: Element): boolean {
  const text = type.kind === "simple" ? type : type.text;
  if (!hasDefault || !text) return false;
  return scalarOfStored(storeSimple(text)).read("", () => undefined) instanceof Mismatch;
}

/** A type and all that derive from it. */
export function familyOf(type: ComplexType): ComplexType[] {
  return [type, ...type.derived.flatMap(familyOf)];
}
