// Loads late, with the first validation.
import { quote } from "@holdall/core/internal/errors";
import type { XmlAttributeEvent, XmlDocTypeEvent, XmlName, XmlPlace } from "@holdall/xml";
import {
  isBlank,
  type AttributeDefinition,
  type Dtd,
  type TracingHandler,
} from "@holdall/xml/internal";
import { compileContent, type ContentState } from "./content-model.js";
import { checkDeclarations, explainMisfit, type Report } from "./declaration-checks.js";

const NAMES_IN_MESSAGE = 8;
const STANDALONE = "although the document says that it is standalone";

interface OpenElement {
  readonly name: string;
  readonly place: XmlPlace;
  /** "any" too after its first fault, so that one slip gives one problem. */
  holds: "nothing" | "elements" | "mixed" | "any";
  state: ContentState | undefined;
  readonly isExternal: boolean;
}

const startStates = /* @__PURE__ */ new WeakMap<object, ContentState>();

/** The validity constraints of XML 1.0 that concern the document. */
export class DoctypeValidator implements TracingHandler {
  #dtd: Dtd | undefined;
  #rootName: string | undefined;
  #hasBegun = false;
  readonly #open: OpenElement[] = [];
  readonly #ids = new Set<string>();
  readonly #forwardReferences: [id: string, place: XmlPlace][] = [];

  constructor(
    private readonly getPlace: () => XmlPlace,
    private readonly report: Report,
  ) {}

  dtd(dtd: Dtd): void {
    checkDeclarations((this.#dtd = dtd), this.report);
  }

  docType({ name }: XmlDocTypeEvent): void {
    this.#rootName = name;
  }

  definitionApplied(name: string, { isExternal }: AttributeDefinition): void {
    if (isExternal && this.#dtd!.isStandalone)
      this.report(
        this.getPlace(),
        `the value of ${name} depends on an external declaration, ${STANDALONE}`,
      );
  }

  startElement({ name }: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const place = this.getPlace();
    if (!this.#hasBegun && name !== this.#rootName)
      this.report(
        place,
        this.#dtd
          ? `the root element is <${name}>, but the DOCTYPE names ${this.#rootName}`
          : "the document has no DOCTYPE",
      );
    this.#hasBegun = true;
    if (!this.#dtd) return;
    this.#acceptChild(name, place);

    const declaration = this.#dtd.elements.get(name);
    const { content = "ANY", isExternal = false } = declaration ?? {};
    const holds =
      content === "ANY"
        ? "any"
        : content === "EMPTY"
          ? "nothing"
          : content.includes("#PCDATA")
            ? "mixed"
            : "elements";
    if (content.startsWith("(") && !startStates.has(declaration!))
      startStates.set(declaration!, compileContent(content));
    this.#open.push({
      name,
      place,
      holds,
      isExternal,
      state: declaration && startStates.get(declaration),
    });
    if (!declaration) this.report(place, `the element <${name}> is not declared`);
    if (declaration || this.#dtd.attributeLists.has(name))
      this.#checkAttributes(name, attributes, place);
  }

  endElement(): void {
    const element = this.#open.pop();
    if (element?.holds === "elements" && !element.state!.isComplete)
      this.report(
        element.place,
        `<${element.name}> ends too early${describeExpected(element.state!)}`,
      );
  }

  text(text: string): void {
    const element = this.#open.at(-1);
    if (element?.holds !== "elements" || !isBlank(text)) return this.#refuseText("text");
    if (element.isExternal && this.#dtd!.isStandalone)
      this.#refuse(`white space, which only an external declaration allows, ${STANDALONE}`);
  }

  cdata(): void {
    this.#refuseText("a CDATA section");
  }

  characterReference(): void {
    this.#refuseText("text");
  }

  comment(): void {
    this.#refuseIfEmpty("a comment");
  }

  processingInstruction(): void {
    this.#refuseIfEmpty("a processing instruction");
  }

  startExpansion(): void {
    this.#refuseIfEmpty("a reference");
  }

  /** The reader's warning is the problem. */
  entityReference(): void {}

  end(): void {
    for (const [id, place] of this.#forwardReferences)
      if (!this.#ids.has(id)) this.report(place, `no element has the ID ${quote(id)}`);
  }

  #acceptChild(name: string, place: XmlPlace): void {
    const parent = this.#open.at(-1);
    if (!parent || parent.holds === "any") return;
    const next = parent.state?.after(name);
    if (next) return void (parent.state = next);
    this.report(
      place,
      `<${name}> cannot stand here in <${parent.name}>${parent.state ? describeExpected(parent.state) : ", which is declared EMPTY"}`,
    );
    if (parent.holds !== "mixed") parent.holds = "any";
  }

  #checkAttributes(
    element: string,
    attributes: readonly XmlAttributeEvent[],
    place: XmlPlace,
  ): void {
    const definitions = this.#dtd!.attributeLists.get(element)?.definitions;
    for (const { name, value } of attributes) {
      const definition = definitions?.get(name.name);
      const fault = definition ? this.#checkValue(value, definition, place) : "is not declared";
      if (fault) this.report(place, `the attribute ${name.name} of <${element}> ${fault}`);
    }
    for (const [required, { presence }] of definitions ?? [])
      if (presence === "#REQUIRED" && !attributes.some(({ name }) => name.name === required))
        this.report(place, `<${element}> lacks the attribute ${required}`);
  }

  #checkValue(value: string, definition: AttributeDefinition, place: XmlPlace): string | undefined {
    const { type, presence } = definition;
    if (presence === "#FIXED" && value !== definition.value)
      return `is ${quote(value)}, but is fixed as ${quote(definition.value!)}`;
    const misfit = explainMisfit(value, definition);
    if (misfit) return misfit;
    if (type === "ID" && this.#ids.size === this.#ids.add(value).size)
      return `repeats the ID ${quote(value)}`;
    if (type.startsWith("IDREF"))
      for (const id of value.split(" "))
        if (!this.#ids.has(id)) this.#forwardReferences.push([id, place]);
    const isUnknown = (name: string): boolean =>
      this.#dtd!.generalEntities.get(name)?.notation === undefined;
    return type.startsWith("ENTIT") && value.split(" ").some(isUnknown)
      ? `is ${quote(value)}, which is not declared as an unparsed entity`
      : undefined;
  }

  #refuseText(what: string): void {
    if (this.#open.at(-1)?.holds === "elements")
      this.#refuse(`${what}, but is declared to hold only elements`);
    else this.#refuseIfEmpty(what);
  }

  #refuseIfEmpty(what: string): void {
    if (this.#open.at(-1)?.holds === "nothing") this.#refuse(`${what}, but is declared EMPTY`);
  }

  #refuse(what: string): void {
    const element = this.#open.at(-1)!;
    this.report(element.place, `<${element.name}> holds ${what}`);
    element.holds = "any";
  }
}

function describeExpected({ expected }: ContentState): string {
  const names = expected.slice(0, NAMES_IN_MESSAGE).map((name) => `<${name}>`);
  return names.length === 0
    ? "; no more elements may come"
    : `; expected ${names.join(", ")}${expected.length > names.length ? " or another" : ""}`;
}
