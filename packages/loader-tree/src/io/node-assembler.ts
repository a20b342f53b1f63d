import type {
  XmlAttributeEvent,
  XmlDeclaration,
  XmlDocTypeEvent,
  XmlHandler,
  XmlName,
} from "@holdall/xml";
import { declaredPrefix } from "@holdall/xml/internal";
import { XmlAttribute } from "../model/attribute.js";
import { XmlDocument } from "../model/document.js";
import { XmlElement } from "../model/element.js";
import {
  CHECKED,
  XmlCData,
  XmlComment,
  XmlDocType,
  XmlEntityRef,
  XmlProcessingInstruction,
  XmlText,
} from "../model/leaves.js";
import { XmlNamespace } from "../model/namespace.js";

/** Makes nodes from events that are known to be well-formed. */
export class NodeAssembler implements XmlHandler {
  readonly document = new XmlDocument();
  /** Where the next node goes. */
  current: XmlElement | XmlDocument = this.document;

  declaration({ standalone }: XmlDeclaration): void {
    this.document.standalone = standalone;
  }

  docType(docType: XmlDocTypeEvent): void {
    this.current._link(new XmlDocType(docType.name, docType, CHECKED), undefined);
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const element = makeElement(name, attributes);
    this.current._link(element, undefined);
    this.current = element;
  }

  endElement(): void {
    this.current = this.current._parent!;
  }

  text(text: string): void {
    this.current._link(new XmlText(text, CHECKED), undefined);
  }

  cdata(text: string): void {
    this.current._link(new XmlCData(text), undefined);
  }

  comment(text: string): void {
    this.current._link(new XmlComment(text), undefined);
  }

  processingInstruction(target: string, data: string): void {
    this.current._link(new XmlProcessingInstruction(target, data), undefined);
  }

  entityReference(name: string): void {
    this.current._link(new XmlEntityRef(name), undefined);
  }
}

export function makeElement(name: XmlName, events: readonly XmlAttributeEvent[]): XmlElement {
  const element = new XmlElement(name);
  if (events.length === 0) return element;

  // Sized up front: an array that grows by `push` keeps room for seventeen.
  const attributes = new Array<XmlAttribute>(events.length);
  let count = 0;
  let declarations: XmlNamespace[] | undefined;
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    const prefix = event.name.namespaceUri === "" ? undefined : declaredPrefix(event.name);
    if (prefix === undefined)
      (attributes[count++] = new XmlAttribute(event.name, event.value))._parent = element;
    else (declarations ??= []).push(new XmlNamespace(prefix, event.value));
  }
  element._attributes = declarations ? attributes.slice(0, count) : attributes;
  element._declarations = declarations?.slice();
  return element;
}
