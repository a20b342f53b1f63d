import {
  DomBuilder,
  declarationOf,
  walkDom,
  type DomDocument,
  type DomNode,
} from "@holdall/xml-dom";
import type { XmlAttributeEvent, XmlName } from "@holdall/xml";
import { NamespaceFixer } from "@holdall/xml/internal";
import type { XmlDocument } from "../model/document.js";
import type { XmlElement } from "../model/element.js";
import { TreeBuilder } from "./tree-builder.js";
import { walkTree } from "../model/tree-walker.js";

const DOCUMENT_NODE = 9;

/** A tree that was built by hand has namespaces but no declarations, and xmldom's serialiser needs them. */
class DeclaringDomBuilder<D extends object> extends DomBuilder<D> {
  readonly #namespaces = new NamespaceFixer();
  #depth = 0;

  override startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    super.startElement(name, this.#namespaces.enter(name, attributes, this.#depth++));
  }

  override endElement(): void {
    this.#namespaces.leave(--this.#depth);
    super.endElement();
  }
}

/** Copies a document or element of any W3C DOM. */
export function fromDom(document: DomNode & { readonly documentElement: unknown }): XmlDocument;
export function fromDom(element: DomNode & { readonly tagName: string }): XmlElement;
export function fromDom(node: DomNode): XmlDocument | XmlElement;
export function fromDom(node: DomNode): XmlDocument | XmlElement {
  const builder = new TreeBuilder();
  if (node.nodeType === DOCUMENT_NODE) builder.declaration(declarationOf(node));
  walkDom(node, builder);
  return node.nodeType === DOCUMENT_NODE ? builder.document : builder.document.root.detach();
}

/** Copies into a new xmldom document, or into an empty one such as a browser's `new Document()`. */
export function toDom<D extends object = DomDocument>(
  node: XmlDocument | XmlElement,
  emptyDocument?: D,
): D {
  const builder = new DeclaringDomBuilder(emptyDocument);
  if (node.kind === "document")
    builder.declaration({ version: node.version, standalone: node.standalone });
  walkTree(node, builder);
  return builder.document;
}
