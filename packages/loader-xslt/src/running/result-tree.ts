import {
  XmlComment,
  XmlDocument,
  XmlElement,
  XmlNamespace,
  XmlProcessingInstruction,
  XmlText,
  type XmlContent,
} from "@holdall/loader-tree";
import { CHECKED, boundOn } from "@holdall/loader-tree/internal";
import type { XmlName } from "@holdall/xml";
import { XML_NAMESPACE, makeName } from "@holdall/xml/internal";
import { isCharacterData, stringValue, type Fragment, type Parent } from "@holdall/xpath/internal";

/** What a node counts as against the limit, in characters. */
export const NODE_SIZE = 50;
/** So that a text which grows by single characters meets the limit soon too. */
const PIECE_SIZE = 4;

/** Text nodes that were written with `disable-output-escaping`. */
export const unescaped = /* @__PURE__ */ new WeakSet<XmlContent>();

export interface Allowance {
  size: number;
  /** Raises `size` or throws. */
  exceed(wanted: number): void;
}

/** The result, or a variable's part of one. Most variables hold only text, and then no node is made. */
export class ResultTree implements Fragment {
  #root: XmlDocument | undefined;
  #parent: Parent | undefined;
  /** Text that no node has yet followed. */
  #pending = "";
  #size = 0;

  constructor(private readonly allowance: Allowance) {}

  get text(): string {
    return this.#root ? stringValue(this.root) : this.#pending;
  }

  /** Only once it is finished. */
  get root(): XmlDocument {
    this.#parent = this.#root ??= new XmlDocument();
    this.#flush();
    return this.#root;
  }

  addText(text: string): this {
    this.#pending += text;
    this.#grow(text.length + PIECE_SIZE);
    return this;
  }

  addUnescaped(text: string): void {
    if (text === "") return;
    const node = new XmlText(text, CHECKED);
    unescaped.add(node);
    this.#append(node, text.length);
  }

  addComment(text: string): void {
    this.#append(new XmlComment(text, CHECKED), text.length);
  }

  addInstruction(target: string, data: string): void {
    this.#append(new XmlProcessingInstruction(target, data, CHECKED), data.length);
  }

  /** Each element has all its namespaces, mostly in an array that it shares. Writing leaves out the needless ones. */
  startElement(name: XmlName, namespaces: readonly XmlNamespace[] | undefined): void {
    const element = new XmlElement(name);
    element._declarations = namespaces;
    this.#append(element, 0);
    this.#parent = element;
  }

  endElement(): void {
    this.#flush();
    this.#parent = this.#parent!._parent;
  }

  setAttribute(given: XmlName, value: string): void {
    const element = this.#openTag(`the attribute ${given.name}`);
    if (!element) return;
    const name = given.namespaceUri === "" ? given : withFreePrefix(given, element);
    const store = (element._attributeStore ??= []) as (XmlName | string)[];
    let index = 0;
    for (; index < store.length; index += 2) {
      const other = store[index] as XmlName;
      if (other.localName === name.localName && other.namespaceUri === name.namespaceUri) break;
    }
    store[index] = name;
    store[index + 1] = value;
    this.#grow(NODE_SIZE + value.length);
  }

  addNamespace(prefix: string, uri: string): void {
    const element = this.#openTag("a namespace");
    if (element && prefix !== "xml" && boundOn(element, prefix) === undefined)
      element._declarations = [
        ...(element._declarations ?? []),
        new XmlNamespace(prefix, uri, true),
      ];
  }

  /** Copies all that a parent holds. */
  addContentOf(top: Parent): void {
    for (let node = top._head; node;) {
      if (node._textBefore !== "") this.addText(node._textBefore);
      if (node.kind !== "element") this.addLeaf(node);
      else this.#startCopy(node);
      if (node.kind === "element" && node._head) {
        node = node._head;
        continue;
      }
      if (node.kind === "element") this.#endCopy(node);
      for (; !node._next && node._parent !== top; node = node._parent as XmlElement)
        this.#endCopy(node._parent as XmlElement);
      node = node._next;
    }
    if (top._textAtEnd) this.addText(top._textAtEnd);
  }

  addLeaf(node: Exclude<XmlContent, XmlElement>): void {
    if (node.kind === "comment") this.addComment(node.text);
    else if (node.kind === "processingInstruction") this.addInstruction(node.target, node.data);
    else if (isCharacterData(node) && unescaped.has(node)) this.addUnescaped(node.text);
    else if (isCharacterData(node)) this.addText(node.text);
  }

  addTree(other: ResultTree): void {
    if (other.#root) this.addContentOf(other.root);
    else this.addText(other.#pending);
  }

  #startCopy(original: XmlElement): void {
    const copy = original._copy();
    let size = 0;
    for (const part of copy._attributeStore ?? [])
      size += typeof part === "string" ? part.length : NODE_SIZE;
    this.#append(copy, size);
    this.#parent = copy;
  }

  #endCopy(original: XmlElement): void {
    if (original._textAtEnd) this.addText(original._textAtEnd);
    this.endElement();
  }

  /** Outside any element, the recommendation lets an attribute be passed over. */
  #openTag(what: string): XmlElement | undefined {
    const element = this.#parent;
    if (element?.kind !== "element") return undefined;
    if (element._head || this.#pending !== "")
      throw new Error(`${what} cannot be added to <${element.name}> after its content`);
    return element;
  }

  #append(node: XmlContent, size: number): void {
    const parent = (this.#parent ??= this.#root = new XmlDocument());
    if (this.#pending !== "") {
      node._textBefore = this.#pending;
      this.#pending = parent._textAtEnd = "";
    }
    parent._link(node, undefined);
    this.#grow(NODE_SIZE + size);
  }

  #flush(): void {
    if (this.#pending !== "") this.#parent!._textAtEnd = this.#pending;
    this.#pending = "";
  }

  #grow(size: number): void {
    if ((this.#size += size) > this.allowance.size) this.allowance.exceed(this.#size);
  }
}

/** An attribute in a namespace needs a prefix that its element does not use for another. */
function withFreePrefix(name: XmlName, element: XmlElement): XmlName {
  const { namespaceUri: uri, localName } = name;
  const isFree = (prefix: string): boolean =>
    prefix !== "" && !/^xml(?:ns)?$/.test(prefix) && (boundOn(element, prefix) ?? uri) === uri;
  if (uri === XML_NAMESPACE)
    return name.prefix === "xml" ? name : makeName(`xml:${localName}`, uri);
  if (isFree(name.prefix)) return name;
  let serial = 1;
  while (!isFree(`ns_${serial}`)) serial++;
  return makeName(`ns_${serial}:${localName}`, uri);
}
