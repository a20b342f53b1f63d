// XSD 1.0's elements, each with its children and its attributes. Whatever else a schema holds would
// be passed over in silence, be it XSD 1.1 or a slip of the pen, so it is refused.
const FACETS =
  "minExclusive minInclusive maxExclusive maxInclusive totalDigits fractionDigits length minLength maxLength enumeration whiteSpace pattern";
const ATTRIBUTES = "attribute attributeGroup anyAttribute";
const MODEL = "group all choice sequence";
const PARTICLES = "element group choice sequence any";
const REDEFINABLE = "simpleType complexType group attributeGroup";
const OCCURS = "minOccurs maxOccurs";

const ELEMENTS: Readonly<Record<string, readonly [children: string, attributes: string]>> = {
  schema: [
    `include import redefine ${REDEFINABLE} element attribute notation`,
    "targetNamespace version elementFormDefault attributeFormDefault blockDefault finalDefault",
  ],
  include: ["", "schemaLocation"],
  import: ["", "schemaLocation namespace"],
  redefine: [REDEFINABLE, "schemaLocation"],
  notation: ["", "name public system"],
  element: [
    "simpleType complexType unique key keyref",
    `name ref type ${OCCURS} form default fixed nillable abstract substitutionGroup block final`,
  ],
  attribute: ["simpleType", "name ref type use form default fixed"],
  attributeGroup: [ATTRIBUTES, "name ref"],
  anyAttribute: ["", "namespace processContents"],
  any: ["", `namespace processContents ${OCCURS}`],
  group: ["all choice sequence", `name ref ${OCCURS}`],
  all: ["element", OCCURS],
  choice: [PARTICLES, OCCURS],
  sequence: [PARTICLES, OCCURS],
  complexType: [
    `simpleContent complexContent ${MODEL} ${ATTRIBUTES}`,
    "name mixed abstract block final",
  ],
  simpleContent: ["restriction extension", ""],
  complexContent: ["restriction extension", "mixed"],
  extension: [`${MODEL} ${ATTRIBUTES}`, "base"],
  restriction: [`simpleType ${FACETS} ${MODEL} ${ATTRIBUTES}`, "base"],
  simpleType: ["restriction list union", "name final"],
  list: ["simpleType", "itemType"],
  union: ["simpleType", "memberTypes"],
  unique: ["selector field", "name"],
  key: ["selector field", "name"],
  keyref: ["selector field", "name refer"],
  selector: ["", "xpath"],
  field: ["", "xpath"],
};

const has = (words: string, word: string): boolean => ` ${words} `.includes(` ${word} `);

export function isFacet(element: string): boolean {
  return has(FACETS, element);
}

export function allowsChild(element: string, child: string): boolean {
  return child === "annotation" || has(ELEMENTS[element]?.[0] ?? "", child);
}

export function allowsAttribute(element: string, attribute: string): boolean {
  return attribute === "id" || has(ELEMENTS[element]?.[1] ?? "value fixed", attribute);
}
