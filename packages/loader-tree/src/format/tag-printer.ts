import type { XmlAttributeEvent } from "@holdall/xml";
import { declaredPrefix } from "@holdall/xml/internal";
import type { XmlElement } from "../model/element.js";
import { attributeEventsOf } from "../model/tree-walker.js";
import { splitStartTag, type SourceAttribute } from "./source-lexer.js";
import type { SourceNode } from "./source-reader.js";
import { respell, type Spelling } from "./spelling.js";

type Layout = Pick<SourceAttribute, "lead" | "equals" | "mark">;

/** Prints start and end tags: each part as it was if it is unchanged, and else as its neighbours are. */
export class TagPrinter {
  #habits: { mark: string; spaceBeforeSlash: string } | undefined;

  constructor(private readonly spelling: Spelling) {}

  /** `attributes` include the declarations that the element needs. An empty element may get no end tag. */
  print(
    element: XmlElement,
    attributes: readonly XmlAttributeEvent[],
    source: SourceNode | undefined,
    isEmpty: boolean,
  ): [start: string, end: string] {
    const { escaper, hasSameDtd } = this.spelling;
    const pristine = source?.pristine as XmlElement | undefined;
    const before = pristine ? attributeEventsOf(pristine) : [];
    const keepsDefaults = hasSameDtd && pristine?.name === element.name;
    const isSelfClosing = isEmpty && !source?.endToken;
    const fitsEnd = isSelfClosing || source?.endToken;
    if (keepsDefaults && fitsEnd && areSame(attributes, before))
      return [source!.token, source!.endToken];

    const name =
      pristine?.name === element.name ? element.name : escaper.verbatim(element.name, "a name");
    const written = source ? splitStartTag(source.token, pristine!.name) : undefined;
    const tag = `<${name}${this.#attributes(attributes, before, written?.attributes ?? [], keepsDefaults)}`;
    if (isSelfClosing)
      return [`${tag}${written?.space ?? this.#getHabits().spaceBeforeSlash}/>`, ""];
    if (!source?.endToken) return [`${tag}>`, `</${name}>`];
    return [
      `${tag}${written!.space}>`,
      `</${name}${source.endToken.slice(2 + pristine!.name.length)}`,
    ];
  }

  /** Attributes come in the tree's order. Declarations have no order there, and keep their places between. */
  #attributes(
    attributes: readonly XmlAttributeEvent[],
    before: readonly XmlAttributeEvent[],
    written: readonly SourceAttribute[],
    keepsDefaults: boolean,
  ): string {
    const old = new Map(before.map((attribute) => [attribute.name.name, attribute]));
    const now = new Map(attributes.map((attribute) => [attribute.name.name, attribute]));
    const places = new Map(written.map(({ name }, index) => [name, index]));
    const ordinary = attributes.filter(isOrdinary);
    const oldOrdinary = before.filter(isOrdinary);
    const lastOld = ordinary.findLastIndex(({ name }) => places.has(name.name));
    let text = "";
    let next = 0;
    const addDeclarationsUntil = (end: number): void => {
      for (; next < end; next++) {
        const { name } = written[next];
        const attribute = now.get(name);
        if (attribute && !isOrdinary(attribute))
          text += this.#old(attribute, written[next], old.get(name), keepsDefaults);
        // The tree does not hold XML 1.1's xmlns:p="".
        else if (!attribute && !old.has(name)) text += spell(written[next], name, "");
      }
    };
    const addNew = (attribute: XmlAttributeEvent): void => {
      const { name } = attribute.name;
      if (keepsDefaults && !places.has(name) && old.get(name)?.value === attribute.value) return;
      const layout = written[Math.max(next, 1) - 1] ?? {
        lead: " ",
        equals: "=",
        mark: this.#getHabits().mark,
      };
      text += spell(
        layout,
        this.spelling.escaper.verbatim(name, "a name"),
        this.spelling.escaper.attributeValue(attribute, layout.mark),
      );
    };
    const addNewDeclarations = (): void => {
      for (const attribute of attributes)
        if (!isOrdinary(attribute) && !places.has(attribute.name.name)) addNew(attribute);
    };

    if (written.length === 0) addNewDeclarations();
    for (const [index, attribute] of ordinary.entries()) {
      const { name } = attribute.name;
      const predecessor = oldOrdinary[index];
      const isRenamed =
        !old.has(name) && predecessor?.value === attribute.value && !now.has(predecessor.name.name);
      const place = places.get(isRenamed ? predecessor.name.name : name);
      // A new one goes to the end, unless old ones have yet to come.
      addDeclarationsUntil(
        place === undefined ? (index > lastOld ? written.length : 0) : place + 1,
      );
      if (place === undefined) addNew(attribute);
      else
        text += this.#old(attribute, written[place], old.get(written[place].name), keepsDefaults);
    }
    addDeclarationsUntil(written.length);
    if (written.length > 0) addNewDeclarations();
    return text;
  }

  #old(
    attribute: XmlAttributeEvent,
    written: SourceAttribute,
    old: XmlAttributeEvent | undefined,
    hasSameDefinition: boolean,
  ): string {
    const { spelling } = this;
    const { name, value } = attribute;
    const spelledName =
      name.name === written.name ? name.name : spelling.escaper.verbatim(name.name, "a name");
    if (hasSameDefinition && name.name === written.name && value === old?.value)
      return spell(written, spelledName, written.raw);
    const bringsReferences = name.unresolved?.value === value;
    const atoms =
      old && !bringsReferences
        ? spelling.atomsOf({ raw: written.raw, value: old.value }, true)
        : [];
    const escape = (text: string): string =>
      spelling.escaper.attributeValue({ name, value: text }, written.mark);
    return spell(written, spelledName, respell(value, atoms, escape).join(""));
  }

  /** As the file first does it. */
  #getHabits(): { mark: string; spaceBeforeSlash: string } {
    const { text, head } = this.spelling.source;
    const body = text.slice(head.length);
    return (this.#habits ??= {
      mark: /<[^!?/<>][^<>="']*=\s*(["'])/.exec(body)?.[1] ?? '"',
      spaceBeforeSlash: /( ?)\/>/.exec(body)?.[1] ?? "",
    });
  }
}

function spell({ lead, equals, mark }: Layout, name: string, raw: string): string {
  return lead + name + equals + mark + raw + mark;
}

function isOrdinary({ name }: XmlAttributeEvent): boolean {
  return declaredPrefix(name) === undefined;
}

function areSame(a: readonly XmlAttributeEvent[], b: readonly XmlAttributeEvent[]): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ name, value }, index) => name.name === b[index].name.name && value === b[index].value,
    )
  );
}
