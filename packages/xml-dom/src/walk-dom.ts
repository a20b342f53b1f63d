import type { XmlDeclaration, XmlHandler, XmlName } from "@holdall/xml";
import {
  XMLNS_NAMESPACE,
  XML_NAMESPACE,
  declaredPrefix,
  emitCData,
  emitEntityReference,
  makeName,
  spreadDashes,
} from "@holdall/xml/internal";
import type { Attr, DocumentType, Element } from "@xmldom/xmldom";
import { declarations, recoveredComments, unresolvedReferences } from "./annotations.js";

/** A node of any W3C DOM, xmldom's or a browser's. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
}

const enum NodeType {
  Element = 1,
  Text = 3,
  CData = 4,
  EntityReference = 5,
  ProcessingInstruction = 7,
  Comment = 8,
  Document = 9,
  DocumentType = 10,
  DocumentFragment = 11,
}

/** Tells a handler what a node holds. An element brings the namespaces that it inherits. */
export function walkDom(top: DomNode, handler: XmlHandler): void {
  for (let node = top; ;) {
    enter(node, handler, node === top);
    if (node.firstChild && node.nodeType !== NodeType.EntityReference) {
      node = node.firstChild;
      continue;
    }
    for (; ; node = node.parentNode!) {
      if (node.nodeType === NodeType.Element) handler.endElement?.(nameOf(node as Element));
      if (node === top) return;
      if (node.nextSibling) break;
    }
    node = node.nextSibling;
  }
}

function enter(node: DomNode, handler: XmlHandler, isTop: boolean): void {
  const data = node.nodeValue ?? "";
  switch (node.nodeType) {
    case NodeType.Element: {
      const element = node as Element;
      if (
        !element.namespaceURI &&
        !element.nodeName.includes(":") &&
        element.getAttribute("xmlns")
      ) {
        throw new TypeError(
          `an xmlns attribute does not put <${element.nodeName}> in a namespace; make it with createElementNS`,
        );
      }
      const attributes = [
        ...(isTop ? inheritedDeclarations(element) : []),
        ...Array.from(element.attributes),
      ];
      return handler.startElement?.(
        nameOf(element),
        attributes.map((attribute) => ({
          name: withReferences(nameOf(attribute, element), attribute),
          value: attribute.value,
        })),
      );
    }
    case NodeType.Text:
      // xmldom's own parser keeps the white space around the root.
      return node.parentNode?.nodeType === NodeType.Document ? undefined : handler.text?.(data);
    case NodeType.CData:
      return emitCData(handler, data);
    case NodeType.EntityReference:
      return emitEntityReference(handler, node.nodeName);
    case NodeType.Comment:
      return handler.comment?.(recoveredComments.has(node) ? spreadDashes(data) : data);
    case NodeType.ProcessingInstruction:
      // xmldom's own parser keeps the declaration as an instruction.
      return node.nodeName === "xml"
        ? undefined
        : handler.processingInstruction?.(node.nodeName, data);
    case NodeType.DocumentType: {
      const docType = node as DocumentType;
      const publicId = unquote(docType.publicId);
      const systemId = unquote(docType.systemId) ?? (publicId === undefined ? undefined : "");
      return handler.docType?.({
        name: docType.name,
        publicId,
        systemId,
        internalSubset: docType.internalSubset || undefined,
      });
    }
    case NodeType.Document:
    case NodeType.DocumentFragment:
      return;
    default:
      throw new TypeError(`a DOM node of type ${node.nodeType} is not content`);
  }
}

/** What a document's declaration said. Each kind of DOM keeps that in another place. */
export function declarationOf(document: DomNode): XmlDeclaration {
  const { xmlVersion, xmlStandalone } = document as {
    xmlVersion?: string;
    xmlStandalone?: boolean;
  };
  const instruction =
    document.firstChild?.nodeName === "xml" ? (document.firstChild.nodeValue ?? "") : "";
  const answer = /standalone\s*=\s*["'](\w+)/.exec(instruction)?.[1];
  return (
    declarations.get(document) ?? {
      version: /version\s*=\s*["']([\d.]+)/.exec(instruction)?.[1] ?? xmlVersion ?? "1.0",
      standalone: answer ? answer === "yes" : xmlStandalone || undefined,
    }
  );
}

function withReferences(name: XmlName, attribute: Attr): XmlName {
  const unresolved = unresolvedReferences.get(attribute);
  return unresolved ? { ...name, unresolved } : name;
}

/** `createElement` and `setAttribute` leave even a prefixed name without a namespace. */
function nameOf(node: Element | Attr, context = node as Element): XmlName {
  const name = makeName(node.nodeName, node.namespaceURI ?? "");
  if (name.namespaceUri !== "") return name;
  if (node !== context && declaredPrefix(name) !== undefined)
    return makeName(name.name, XMLNS_NAMESPACE);
  if (name.prefix === "") return name;
  return makeName(
    name.name,
    name.prefix === "xml" ? XML_NAMESPACE : lookUpPrefix(context, name.prefix),
  );
}

function lookUpPrefix(element: Element, prefix: string): string {
  for (const ancestor of selfAndAncestors(element)) {
    const uri =
      ancestor.getAttribute(`xmlns:${prefix}`) ||
      (ancestor.prefix === prefix && ancestor.namespaceURI);
    if (uri) return uri;
  }
  return "";
}

function inheritedDeclarations(element: Element): Attr[] {
  const nearest = new Map<string, Attr>();
  for (const ancestor of selfAndAncestors(element)) {
    for (const attribute of Array.from(ancestor.attributes)) {
      const prefix = declaredPrefix(makeName(attribute.name, ""));
      if (prefix !== undefined && !nearest.has(prefix)) nearest.set(prefix, attribute);
    }
  }
  // The element's own name settles what its prefix means.
  nearest.delete(element.prefix ?? "");
  return [...nearest.values()].filter((attribute) => attribute.ownerElement !== element);
}

function* selfAndAncestors(element: Element): Generator<Element> {
  for (
    let node: DomNode | null = element;
    node?.nodeType === NodeType.Element;
    node = node.parentNode
  )
    yield node as Element;
}

/** xmldom keeps the quotes around an identifier. */
function unquote(id: string | null): string | undefined {
  return id ? id.replace(/^(["'])([^]*)\1$/, "$2") : undefined;
}
