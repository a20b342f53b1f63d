import { isBytes } from "@holdall/core/internal/containers";
import { quote } from "@holdall/core/internal/errors";
import type { DomNode } from "@holdall/xml-dom";
import { XmlDocument, XmlElement, fromDom, type XmlContent } from "@holdall/loader-tree";
import { trimSpace } from "@holdall/xml/internal";
import { datatypeOf, formatScalar, parserFor, type Scalar } from "./datatypes.js";
import { writeText } from "./item-text.js";

export type BagValue = string | boolean | number | bigint | Date | Uint8Array | XmlElement;

/** A document stands for its root element. */
export type BagInput = BagValue | XmlDocument | DomNode;

export interface ItemOptions {
  /** An XML Schema datatype such as "xs:int", or a name of your own. By default it follows from the value. */
  type?: string | undefined;
  schemaLocation?: string | undefined;
}

/** An item's content for a value, and the datatype that it is written in. */
export function encodeValue(
  value: BagInput,
  wanted: string | undefined,
): { content: XmlContent[]; datatype: string | undefined } {
  if (!isScalar(value)) {
    if (wanted) throw new TypeError(`XML cannot have the type xs:${wanted}`);
    return { content: copyXml(value), datatype: undefined };
  }
  const datatype = wanted ?? datatypeOf(value);
  const text = formatScalar(value, datatype);
  const parse = parserFor(datatype);
  const isBytesInDisguise =
    parse && isBytes(value) !== /Binary$/.test(datatype!) && typeof value !== "string";
  if (parse && (isBytesInDisguise || parse(trimSpace(text)) === undefined))
    throw new TypeError(describeMisfit(text, datatype!));
  return { content: writeText(text), datatype };
}

export function describeMisfit(text: string, datatype: string): string {
  return `${quote(text.length > 60 ? `${text.slice(0, 60)}…` : text)} is not a valid xs:${datatype}`;
}

function isScalar(value: BagInput): value is Scalar {
  if (["string", "boolean", "number", "bigint"].includes(typeof value)) return true;
  return isBytes(value) || Object.prototype.toString.call(value) === "[object Date]";
}

function copyXml(value: XmlElement | XmlDocument | DomNode): XmlContent[] {
  const isTree = value instanceof XmlElement || value instanceof XmlDocument;
  if (!isTree && typeof value?.nodeType !== "number") {
    throw new TypeError(
      "a value must be a string, boolean, number, bigint, Date, Uint8Array, or an XML element or document",
    );
  }
  const tree = isTree ? value : fromDom(value);
  const content =
    tree.kind === "element" ? [tree] : tree.content.filter(({ kind }) => kind !== "docType");
  const root = tree.kind === "element" ? tree : tree.root;
  for (const node of root.descendants()) {
    if (node.kind === "entityRef")
      throw new TypeError(`the unresolved entity ${node.text} would mean nothing in the bag`);
  }
  return content.map((node) => node.clone());
}
