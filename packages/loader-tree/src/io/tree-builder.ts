import {
  XmlWriter,
  type XmlAttributeEvent,
  type XmlDeclaration,
  type XmlDocTypeEvent,
  type XmlHandler,
  type XmlName,
} from "@holdall/xml";
import { NamespaceFixer, XMLNS_NAMESPACE, declaredPrefix, makeName } from "@holdall/xml/internal";
import type { XmlDocument } from "../model/document.js";
import { XmlComment, XmlProcessingInstruction } from "../model/leaves.js";
import { NodeAssembler } from "./node-assembler.js";

/** A handler that builds a tree from anybody's events, and refuses those that are not well-formed. */
export class TreeBuilder implements XmlHandler {
  readonly #nodes = new NodeAssembler();
  readonly #namespaces = new NamespaceFixer();
  /** What can be written is well-formed, so each event is first written to nowhere. */
  readonly #judge = new XmlWriter(() => {});
  #depth = 0;

  /** Throws until the root element has ended. */
  get document(): XmlDocument {
    this.#judge.end();
    return this.#nodes.document;
  }

  declaration(declaration: XmlDeclaration): void {
    if (declaration.version === "1.1") this.#judge.declaration(declaration);
    this.#namespaces.isVersion11 = declaration.version === "1.1";
    this.#nodes.declaration(declaration);
  }

  docType(docType: XmlDocTypeEvent): void {
    this.#judge.docType(docType);
    this.#nodes.docType(docType);
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    // As with `entityReference`, an element may come without the DOCTYPE that declares what it refers to.
    this.#judge.startElement(
      name,
      attributes.map((attribute) =>
        attribute.name.unresolved
          ? { ...attribute, name: { ...attribute.name, unresolved: undefined } }
          : attribute,
      ),
    );
    const complete = this.#namespaces.enter(name, attributes, this.#depth++);
    this.#nodes.startElement(
      ownCopy(name),
      complete.map(({ name, value }) => ({
        name:
          declaredPrefix(name) === undefined ? ownCopy(name) : makeName(name.name, XMLNS_NAMESPACE),
        value,
      })),
    );
  }

  endElement(): void {
    this.#judge.endElement();
    this.#namespaces.leave(--this.#depth);
    this.#nodes.endElement();
  }

  /** Text may come in pieces. White space outside the root is dropped. */
  text(text: string): void {
    this.#judge.text(text);
    if (this.#depth > 0) this.#nodes.text(text);
  }

  cdata(text: string): void {
    this.#judge.cdata(text);
    this.#nodes.cdata(text);
  }

  comment(text: string): void {
    this.#nodes.comment(new XmlComment(text).text);
  }

  processingInstruction(target: string, data: string): void {
    this.#nodes.processingInstruction(target, new XmlProcessingInstruction(target, data).data);
  }

  entityReference(name: string): void {
    this.#judge.text(`&${name};`);
    this.#nodes.entityReference(name);
  }
}

/** An outside parser may reuse its objects. */
function ownCopy({ name, namespaceUri, unresolved }: XmlName): XmlName {
  const copy = makeName(name, namespaceUri);
  return unresolved ? { ...copy, unresolved } : copy;
}
