import type {
  XmlAttributeEvent,
  XmlDeclaration,
  XmlDocTypeEvent,
  XmlHandler,
  XmlName,
} from "@holdall/xml";
import { formatLiteral } from "@holdall/xml/internal";
import { DOMImplementation, Document, type Node } from "@xmldom/xmldom";
import { declarations, recoveredComments, unresolvedReferences } from "./annotations.js";

/** A handler that builds a W3C DOM: xmldom's, or whichever empty document it is given. */
export class DomBuilder<D extends object = Document> implements XmlHandler {
  readonly document: D;
  /** Other implementations are used through the same standard methods. */
  readonly #document: Document;
  #parent: Node;

  constructor(emptyDocument?: D) {
    this.document = emptyDocument ?? (new DOMImplementation().createDocument(null, "") as D);
    this.#parent = this.#document = this.document as Document;
  }

  declaration(declaration: XmlDeclaration): void {
    declarations.set(this.document, declaration);
  }

  docType({ name, publicId, systemId, internalSubset }: XmlDocTypeEvent): void {
    const document = this.#document;
    const isXmldom = document instanceof Document;
    // xmldom keeps the quotes in these, and its serialiser writes a broken DOCTYPE without them.
    const spell = (id: string | undefined): string =>
      id === undefined ? "" : isXmldom ? formatLiteral(id) : id;
    const docType = document.implementation.createDocumentType(
      name,
      spell(publicId),
      spell(systemId),
      internalSubset,
    );
    document.appendChild(docType);
    if (isXmldom)
      Object.assign(document, { doctype: Object.assign(docType, { ownerDocument: document }) });
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const namespaceURI = name.namespaceUri || null;
    // XML allows an element named "xmlns", which `createElementNS` takes for a declaration.
    const element =
      name.name === "xmlns" && this.#document instanceof Document
        ? Object.assign(this.#document.createElement(name.name), { namespaceURI })
        : this.#document.createElementNS(namespaceURI, name.name);
    for (const { name, value } of attributes) {
      // `setAttributeNS` would check each name twice.
      const attribute = this.#document.createAttributeNS(name.namespaceUri || null, name.name);
      attribute.value = attribute.nodeValue = value;
      if (name.unresolved) unresolvedReferences.set(attribute, name.unresolved);
      element.setAttributeNodeNS(attribute);
    }
    this.#parent = this.#parent.appendChild(element);
  }

  endElement(): void {
    this.#parent = this.#parent.parentNode!;
  }

  text(text: string): void {
    if (this.#parent !== this.#document)
      this.#parent.appendChild(this.#document.createTextNode(text));
  }

  cdata(text: string): void {
    for (const section of text.split(/(?<=\]\])(?=>)/))
      this.#parent.appendChild(this.#document.createCDATASection(section));
  }

  comment(text: string): void {
    const comment = this.#parent.appendChild(this.#document.createComment(text));
    if (/--|-$/.test(text)) recoveredComments.add(comment);
  }

  processingInstruction(target: string, data: string): void {
    this.#parent.appendChild(this.#document.createProcessingInstruction(target, data));
  }

  entityReference(name: string): void {
    // Browsers have dropped this kind of node.
    if (!(this.#document instanceof Document)) return this.text(`&${name};`);
    const reference = this.#document.createEntityReference(name);
    // Makes the reference show in `textContent`.
    reference.nodeValue = `&${name};`;
    // xmldom can make and serialise the node, but inserts it only if it passes for text.
    this.#parent.appendChild(Object.assign(reference, { nodeType: reference.TEXT_NODE }));
    Reflect.deleteProperty(reference, "nodeType");
  }
}
