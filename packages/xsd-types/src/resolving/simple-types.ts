import { Mismatch, isNumberType, scalarOfStored } from "@holdall/loader-object/internal";
import { isFacet } from "../reading/vocabulary.js";
import type { XsdNode } from "../reading/xsd-node.js";
import type { Definitions } from "./definitions.js";
import { storeSimple, type Literal, type SimpleType } from "./model.js";

const BY_WHITE_SPACE: Readonly<Record<string, string | undefined>> = {
  replace: "normalizedString",
  collapse: "token",
};

export function resolveSimpleType(node: XsdNode, definitions: Definitions): SimpleType {
  const body =
    node.child("restriction", "list", "union") ??
    node.fail("xs:simpleType needs a restriction, a list or a union");
  const adapt = (type: SimpleType): SimpleType =>
    definitions.asText.includes(node.get("name") ?? "") ? asText(type) : type;
  const given = (attribute: string): SimpleType =>
    adapt(definitions.simple(definitions.given(body, attribute), body));
  if (body.kind === "restriction") {
    const stray = body.children.find(({ kind }) => kind !== "simpleType" && !isFacet(kind));
    stray?.fail(`a simple type cannot have xs:${stray.kind}`);
    return { ...restrict(given("base"), body), node };
  }
  const variety =
    body.kind === "list"
      ? { list: given("itemType") }
      : { union: membersOf(body, definitions).map(adapt) };
  return { kind: "simple", node, variety, hasFacets: false };
}

/** Applies the facets in an `xs:restriction`, of which `enumeration`, `pattern` and `whiteSpace` shape the value. */
export function restrict(given: SimpleType, restriction: XsdNode): SimpleType {
  const facets = restriction.children.filter(({ kind }) => isFacet(kind));
  // A pattern is about spelling: "00501" may match it where 501 would not, and "1" where true would not.
  const spelled = restriction.all("pattern").length > 0 ? asText(given, true) : given;
  const base = withWhiteSpace(spelled, restriction.child("whiteSpace")?.require("value"));
  const values = restriction.all("enumeration").map((facet) => literalOf(facet, base));
  // No literal can stand for a list, or for all the spellings of a number that is kept as text.
  const isSpelledNumber = "asText" in base.variety && base.variety.asText;
  if (values.length === 0 || isSpelledNumber || values.some(({ value }) => Array.isArray(value))) {
    const hasFacets = base.hasFacets || facets.length > 0;
    return { kind: "simple", node: undefined, sameAs: base, variety: base.variety, hasFacets };
  }
  const variety = {
    base: "values" in base.variety ? base.variety.base : base,
    values: [...new Map(values.map((literal) => [literal.value, literal])).values()],
  };
  return { kind: "simple", node: undefined, variety, hasFacets: false };
}

/** Gives `type` itself if it has no numbers. */
function asText(type: SimpleType, withBooleans = false): SimpleType {
  const { variety, hasFacets } = type;
  const convert = (part: SimpleType): SimpleType => asText(part, withBooleans);
  const withVariety = (variety: SimpleType["variety"]): SimpleType => ({
    kind: "simple",
    node: undefined,
    variety,
    hasFacets,
  });
  if ("list" in variety) {
    const list = convert(variety.list);
    return list === variety.list ? type : withVariety({ list });
  }
  if ("union" in variety) {
    const union = variety.union.map(convert);
    return union.every((one, index) => one === variety.union[index])
      ? type
      : withVariety({ union });
  }
  // A number has many spellings, so as text it cannot be one of a few.
  if ("values" in variety)
    return variety.values.some(({ value }) => typeof value === "number")
      ? convert(variety.base)
      : type;
  const { builtIn } = variety;
  const isConverted = isNumberType(builtIn) || (withBooleans && builtIn === "boolean");
  return isConverted && !variety.asText ? withVariety({ builtIn, asText: true }) : type;
}

function withWhiteSpace(type: SimpleType, rule = ""): SimpleType {
  const builtIn = Object.hasOwn(BY_WHITE_SPACE, rule) ? BY_WHITE_SPACE[rule] : undefined;
  if (!builtIn || !("builtIn" in type.variety) || !/[sS]tring$/.test(type.variety.builtIn))
    return type;
  const variety = { builtIn, asText: false };
  return { kind: "simple", node: undefined, variety, hasFacets: type.hasFacets };
}

function literalOf(facet: XsdNode, base: SimpleType): Literal {
  facet.require("value");
  const text = facet.attributes.get("value")!;
  const value = scalarOfStored(storeSimple(base)).read(text, (prefix) =>
    facet.prefixes.get(prefix),
  );
  if (value instanceof Mismatch) facet.fail(value.message);
  return { value: value as Literal["value"], documentation: facet.documentation };
}

function membersOf(union: XsdNode, definitions: Definitions): SimpleType[] {
  const named = (union.get("memberTypes")?.match(/\S+/g) ?? []).map((name) =>
    definitions.named(name, union),
  );
  const inner = union.children.map((node) => definitions.typeOf(node));
  const members = [...named, ...inner].map((type) => definitions.simple(type, union));
  if (members.length === 0) union.fail("xs:union has no members");
  // Unchecked, the facets of a number would let it take "007" from a string that comes after it.
  const lastString = members.findLastIndex(takesAnyText);
  return members.map((type, index) => (type.hasFacets && index < lastString ? asText(type) : type));
}

function takesAnyText(type: SimpleType): boolean {
  return scalarOfStored(storeSimple(type)).read("007x", () => undefined) === "007x";
}
