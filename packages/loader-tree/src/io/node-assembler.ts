import type {
  XmlAttributeEvent,
  XmlDeclaration,
  XmlDocTypeEvent,
  XmlHandler,
  XmlName,
} from "@holdall/xml";
import { declaredPrefix } from "@holdall/xml/internal";

import { XmlDocument } from "../model/document.js";
import { XmlElement } from "../model/element.js";
import {
  CHECKED,
  XmlCData,
  XmlComment,
  XmlDocType,
  XmlEntityRef,
  XmlProcessingInstruction,
} from "../model/leaves.js";
import { XmlNamespace } from "../model/namespace.js";
import type { XmlContent } from "../model/node.js";

const MAX_INDENT = 64;
const LINE_FEED = 0x0a;

/** Makes nodes from events that are known to be well-formed. */
export class NodeAssembler implements XmlHandler {
  readonly document = new XmlDocument();
  /** Where the next node goes. */
  current: XmlElement | XmlDocument = this.document;
  /** The last text of each length that began a line. */
  readonly #indents = new Array<string>(MAX_INDENT).fill("");

  /** `made` is given every node but text, in document order. */
  constructor(private readonly made?: XmlContent[]) {}

  declaration({ version, standalone }: XmlDeclaration): void {
    this.document.version = version === "1.1" ? version : "1.0";
    this.document.standalone = standalone;
  }

  docType(docType: XmlDocTypeEvent): void {
    this.#append(new XmlDocType(docType.name, docType, CHECKED));
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const element = makeElement(name, attributes);
    this.#append(element);
    this.current = element;
  }

  endElement(): void {
    this.current = this.current._parent!;
  }

  text(text: string): void {
    const before = this.current._textAtEnd;
    this.current._textAtEnd = before ? before + text : this.#share(text);
  }

  cdata(text: string): void {
    this.#append(new XmlCData(text, CHECKED));
  }

  comment(text: string): void {
    this.#append(new XmlComment(text, CHECKED));
  }

  processingInstruction(target: string, data: string): void {
    this.#append(new XmlProcessingInstruction(target, data, CHECKED));
  }

  entityReference(name: string): void {
    this.#append(new XmlEntityRef(name));
  }

  #append(node: XmlContent): void {
    const parent = this.current;
    if (parent._textAtEnd !== undefined) {
      node._textBefore = parent._textAtEnd;
      parent._textAtEnd = "";
    }
    parent._link(node, undefined);
    this.made?.push(node);
  }

  /** Indentation repeats, and one string can serve for all of it. */
  #share(text: string): string {
    if (text.length >= MAX_INDENT || text.charCodeAt(0) !== LINE_FEED) return text;
    const known = this.#indents[text.length];
    return known === text ? known : (this.#indents[text.length] = text);
  }
}

export function makeElement(name: XmlName, events: readonly XmlAttributeEvent[]): XmlElement {
  const element = new XmlElement(name);
  if (events.length === 0) return element;

  // Sized up front: an array that grows by `push` keeps room for seventeen.
  const attributes = new Array<XmlName | string>(2 * events.length);
  let count = 0;
  let declarations: XmlNamespace[] | undefined;
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    const prefix = event.name.namespaceUri === "" ? undefined : declaredPrefix(event.name);
    if (prefix === undefined) {
      attributes[count++] = event.name;
      attributes[count++] = event.value;
    } else if (prefix === "" || event.value !== "") {
      // XML 1.1 can take a prefix away. No name below uses it then, so the tree need not know.
      (declarations ??= []).push(new XmlNamespace(prefix, event.value, true));
    }
  }
  element._attributeStore = count < attributes.length ? attributes.slice(0, count) : attributes;
  element._declarations = declarations?.slice();
  return element;
}
