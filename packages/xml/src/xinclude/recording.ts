import {
  emitCData,
  emitEntityReference,
  type XmlAttributeEvent,
  type XmlHandler,
  type XmlName,
} from "../handler.js";
import type { Dtd } from "../parser/dtd.js";
import type { TracingHandler } from "../parser/plugins.js";
import type { XmlPlace } from "../xml-error.js";

export interface RecordedElement {
  readonly name: XmlName;
  readonly attributes: readonly XmlAttributeEvent[];
  readonly place: XmlPlace;
  readonly parent: RecordedElement | undefined;
  readonly children: Recorded[];
}

/** Anything but an element, as the call that tells of it. */
interface RecordedLeaf {
  readonly length: number;
  tell(handler: XmlHandler): void;
}

export type Recorded = RecordedElement | RecordedLeaf;

export function isElement(node: Recorded): node is RecordedElement {
  return "name" in node;
}

/** A file that is included, kept as it was read, since it may be included many times or in parts. */
export class Recording implements TracingHandler {
  readonly top: Recorded[] = [];
  declarations: Dtd | undefined;
  readonly #elements: RecordedElement[] = [];
  #byId: Map<string, RecordedElement> | undefined;
  #open: RecordedElement | undefined;

  constructor(private readonly getPlace: () => XmlPlace) {}

  /** Without a DTD that says otherwise, an attribute named "id" is taken for an ID too. */
  findById(id: string): RecordedElement | undefined {
    this.#byId ??= new Map(
      this.#elements.toReversed().flatMap((element) => {
        const definitions = this.declarations?.attributeLists.get(element.name.name)?.definitions;
        return element.attributes
          .filter(
            ({ name: { name } }) =>
              name === "xml:id" ||
              (definitions?.get(name)?.type ?? (name === "id" && "ID")) === "ID",
          )
          .map(({ value }) => [value.trim(), element] as const);
      }),
    );
    return this.#byId.get(id);
  }

  dtd(dtd: Dtd): void {
    this.declarations = dtd;
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const element = { name, attributes, place: this.getPlace(), parent: this.#open, children: [] };
    this.#add(element);
    this.#elements.push((this.#open = element));
  }

  endElement(): void {
    this.#open = this.#open!.parent;
  }

  text(text: string): void {
    this.#add({ length: text.length, tell: (handler) => handler.text?.(text) });
  }

  cdata(text: string): void {
    this.#add({ length: text.length, tell: (handler) => emitCData(handler, text) });
  }

  comment(text: string): void {
    this.#add({ length: text.length, tell: (handler) => handler.comment?.(text) });
  }

  processingInstruction(target: string, data: string): void {
    this.#add({
      length: target.length + data.length,
      tell: (handler) => handler.processingInstruction?.(target, data),
    });
  }

  entityReference(name: string): void {
    this.#add({ length: name.length, tell: (handler) => emitEntityReference(handler, name) });
  }

  #add(node: Recorded): void {
    (this.#open?.children ?? this.top).push(node);
  }
}
