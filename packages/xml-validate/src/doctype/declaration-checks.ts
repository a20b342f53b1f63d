// The validity constraints of XML 1.0 that concern the DTD alone.
import { quote } from "@holdall/core/internal/errors";
import type { XmlPlace } from "@holdall/xml";
import { NMTOKEN, WHOLE_NC_NAME, type AttributeDefinition, type Dtd } from "@holdall/xml/internal";
import { namesIn } from "./content-model.js";

export type Report = (place: XmlPlace, message: string) => void;

/** Documents that share a DTD share its declarations, so these are checked once. */
const checked = /* @__PURE__ */ new WeakMap<object, Parameters<Report>[]>();

export function checkDeclarations(dtd: Dtd, report: Report): void {
  if (!checked.has(dtd.elements)) checked.set(dtd.elements, [...findProblems(dtd)]);
  for (const [place, message] of checked.get(dtd.elements)!) report(place, message);
}

function* findProblems(dtd: Dtd): Generator<Parameters<Report>> {
  for (const { place, message } of dtd.problems) yield [place, message];
  for (const [name, { place, content }] of dtd.elements)
    if (content.includes("#PCDATA") && hasRepeats(namesIn(content)))
      yield [place, `the content of <${name}> names an element twice`];
  for (const [name, { place, notation }] of dtd.generalEntities)
    if (notation !== undefined && !dtd.notations.has(notation))
      yield [place, `the notation of the entity ${name} is not declared`];

  for (const [element, { definitions }] of dtd.attributeLists) {
    const types = new Set<string>();
    for (const [name, definition] of definitions) {
      const isSecond = types.size === types.add(definition.type).size;
      for (const fault of faultsOf(definition, isSecond, dtd, element))
        yield [definition.place, `the attribute ${name} of <${element}> ${fault}`];
    }
  }
}

function* faultsOf(
  definition: AttributeDefinition,
  isSecondOfType: boolean,
  dtd: Dtd,
  element: string,
): Generator<string> {
  const { type, choices = [], value } = definition;
  if (isSecondOfType && (type === "ID" || type === "NOTATION"))
    yield `is its second of the type ${type}`;
  if (type === "ID" && value !== undefined) yield "is an ID, and so cannot have a default";
  if (hasRepeats(choices)) yield "lists a value twice";
  if (type === "NOTATION" && choices.some((choice) => !dtd.notations.has(choice)))
    yield "lists a notation that is not declared";
  if (type === "NOTATION" && dtd.elements.get(element)?.content === "EMPTY")
    yield "is a NOTATION, which an EMPTY element cannot have";
  const misfit = value === undefined ? undefined : explainMisfit(value, definition);
  if (misfit) yield `has a default that ${misfit}`;
}

/** Why a value does not have the form of its type. */
export function explainMisfit(
  value: string,
  { type, choices }: AttributeDefinition,
): string | undefined {
  if (type === "CDATA") return undefined;
  if (choices)
    return choices.includes(value)
      ? undefined
      : `is ${quote(value)}, not one of ${choices.join(", ")}`;
  const fits = type.startsWith("NMTOKEN") ? isToken : (name: string) => WHOLE_NC_NAME.test(name);
  return (type.endsWith("S") ? value.split(" ") : [value]).every(fits)
    ? undefined
    : `is ${quote(value)}, which is no ${type}`;
}

function isToken(text: string): boolean {
  NMTOKEN.lastIndex = 0;
  return NMTOKEN.test(text) && NMTOKEN.lastIndex === text.length;
}

function hasRepeats(names: readonly string[]): boolean {
  return new Set(names).size < names.length;
}
