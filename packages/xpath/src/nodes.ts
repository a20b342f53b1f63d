// The tree as XPath sees it. It knows no CDATA or entity references: each run of character data is
// one text node, for which the first node of the run stands.
import type { XmlAttribute, XmlContent, XmlDocument, XmlElement } from "@holdall/loader-tree";

/** What the namespace axis gives. The tree itself has no such nodes. */
export class XPathNamespace {
  readonly kind = "namespace";
  /** @internal */
  readonly _parent: XmlElement;

  /** @internal */
  constructor(
    readonly prefix: string,
    readonly uri: string,
    parent: XmlElement,
    /** @internal Between 0 and 1, among its element's. */
    readonly _rank: number,
  ) {
    this._parent = parent;
  }

  get parent(): XmlElement {
    return this._parent;
  }
}

export type XPathNode = XmlDocument | XmlContent | XmlAttribute | XPathNamespace;
export type Parent = XmlDocument | XmlElement;
type CharacterData = Extract<XmlContent, { kind: "text" | "cdata" | "entityRef" }>;

export function isCharacterData(node: XPathNode | undefined): node is CharacterData {
  const kind = node?.kind;
  return kind === "text" || kind === "cdata" || kind === "entityRef";
}

export function isParent(node: XPathNode): node is Parent {
  return node.kind === "element" || node.kind === "document";
}

/** False for an attribute or a namespace, which have a parent but are not its children. */
export function isContent(node: XPathNode): node is XmlContent | XmlDocument {
  return node.kind !== "attribute" && node.kind !== "namespace";
}

export function beginsText(node: XPathNode): boolean {
  return (
    isCharacterData(node) &&
    !isCharacterData(node._previous) &&
    (node.text !== "" || stringValue(node) !== "")
  );
}

/** The next in document order after all that `node` holds, but not beyond `top`. */
export function nextOutside(
  node: XmlContent | XmlDocument,
  top: XPathNode | undefined,
): XmlContent | undefined {
  for (let at: XmlContent | XmlDocument | undefined = node; at !== top && at; at = at._parent)
    if (at._next) return at._next;
  return undefined;
}

export function stringValue(node: XPathNode): string {
  switch (node.kind) {
    case "element":
    case "document":
      return node._head ? textBelow(node) : (node._textAtEnd ?? "");
    case "attribute":
      return node._value;
    case "comment":
      return node._text;
    case "processingInstruction":
      return node._data;
    case "namespace":
      return node.uri;
    default: {
      let text = "";
      for (let part: XmlContent | undefined = node; isCharacterData(part); part = part._next)
        text += part.text;
      return text;
    }
  }
}

/** Makes no text nodes. */
function textBelow(top: Parent): string {
  let text = "";
  for (let node = top._head!; ; node = node._next!) {
    text += node._textBefore;
    for (; node.kind === "element" && node._head; text += node._textBefore) node = node._head;
    if (node.kind === "element") text += node._textAtEnd ?? "";
    else if (isCharacterData(node)) text += node.text;
    while (!node._next) {
      const parent = node._parent ?? top;
      text += parent._textAtEnd ?? "";
      if (parent === top) return text;
      node = parent as XmlElement;
    }
  }
}

export function nameOf(
  node: XPathNode | undefined,
  part: "name" | "localName" | "namespaceUri",
): string {
  if (node?.kind === "element" || node?.kind === "attribute") return node._name[part];
  if (part === "namespaceUri") return "";
  return node?.kind === "processingInstruction"
    ? node._target
    : node?.kind === "namespace"
      ? node.prefix
      : "";
}

/** Makes no attribute nodes. */
export function attributeValue(
  node: XPathNode,
  localName: string,
  uri: string,
): string | undefined {
  const store = node.kind === "element" ? node._attributeStore : undefined;
  if (store === undefined) return undefined;
  const isUnmade = store.length > 1 && typeof store[1] === "string";
  for (let index = 0; index < store.length; index += isUnmade ? 2 : 1) {
    const name = isUnmade
      ? (store[index] as XmlAttribute["_name"])
      : (store[index] as XmlAttribute)._name;
    if (name.localName === localName && name.namespaceUri === uri)
      return isUnmade ? (store[index + 1] as string) : (store[index] as XmlAttribute)._value;
  }
  return undefined;
}
