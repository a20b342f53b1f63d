import { messageOf, quote } from "@holdall/core/internal/errors";
import { XmlDocument, XmlElement, parseXml, toXml, type XPathVariable } from "@holdall/loader-tree";
import { filterElements, weighTree, writeTree } from "@holdall/loader-tree/internal";
import type { XmlOutputEncoding, XmlReadOptions } from "@holdall/xml";
import { checkCharacters } from "@holdall/xml/internal";
import { BagItem } from "./bag-item.js";
import { isLayout } from "./item-text.js";
import { SCHEMA_NAMESPACE, datatypeNamed, schemaPrefix } from "./item-type.js";
import { makeQueryView } from "./query-view.js";
import { encodeValue, type BagInput, type BagValue, type ItemOptions } from "./values.js";

const INDEX_ENTRY_BYTES = 40;

/** Typed values by key, kept as XML. Whatever else the file holds is kept too. */
export class XmlBag implements Iterable<BagItem> {
  // The document is the state; the map is an index into it, in the same order.
  #document = new XmlDocument(new XmlElement("bag").declareNamespace("xs", SCHEMA_NAMESPACE));
  readonly #items = new Map<string, XmlElement>();
  #queryView: XmlElement | undefined;

  /** Throws if the source is not a whole, well-formed bag. */
  static parse(source: Uint8Array | string, options?: XmlReadOptions): XmlBag {
    const bag = new XmlBag();
    bag.#document = parseXml(source, options);
    const { root } = bag.#document;
    if (root.localName !== "bag")
      throw new TypeError(`it is not a bag: its root element is <${root.name}>`);
    for (const item of root.getChildren()) {
      if (item.localName !== "item" || ![root.namespaceUri, ""].includes(item.namespaceUri))
        continue;
      const key = item.getAttributeValue("key");
      if (key === undefined) throw new TypeError(`item number ${bag.size + 1} has no key`);
      if (bag.#items.has(key)) throw new TypeError(`two items have the key ${quote(key)}`);
      bag.#items.set(key, item);
    }
    return bag;
  }

  get size(): number {
    return this.#items.size;
  }

  hasItem(key: string): boolean {
    return this.#items.has(key);
  }

  /** The typed value. Throws if the item's text does not fit its type. */
  getItem(key: string): BagValue | undefined {
    return this.#find(key)?.value;
  }

  /** The item's text or inner XML. */
  getItemContent(key: string): string | undefined {
    return this.#find(key)?.content;
  }

  getItemType(key: string): string | undefined {
    return this.#find(key)?.type;
  }

  /** A copy of the `<item>` element. */
  getItemElement(key: string): XmlElement | undefined {
    return this.#find(key)?.element;
  }

  /** Stores a copy. An item that exists keeps its place, and any attributes that are not the bag's own. */
  setItem(key: string, value: BagInput, options: ItemOptions = {}): this {
    const { content, type } = this.#encode(key, value, options);
    const item = this.#items.get(key) ?? this.#append(key);
    for (const [name, text] of [
      ["type", type],
      ["schemaLocation", options.schemaLocation],
    ] as const) {
      if (text === undefined) item.removeAttribute(name);
      else item.setAttribute(name, text);
    }
    const notes =
      item.getChildren().length === 0 ? item.content.filter(({ kind }) => kind === "comment") : [];
    item.setContent(notes, content);
    this.#queryView = undefined;
    return this;
  }

  /** False if there was no such item. */
  removeItem(key: string): boolean {
    const item = this.#items.get(key);
    if (!item) return false;
    if (isLayout(item.previousSibling)) item.previousSibling.detach();
    item.detach();
    this.#queryView = undefined;
    return this.#items.delete(key);
  }

  clear(): void {
    for (const key of this.#items.keys()) this.removeItem(key);
  }

  keys(): IterableIterator<string> {
    return this.#items.keys();
  }

  *[Symbol.iterator](): IterableIterator<BagItem> {
    for (const element of this.#items.values()) yield new BagItem(element);
  }

  /** The items for which an XPath predicate holds. Pass users' text in `variables`. */
  findItems(predicate: string, variables?: Readonly<Record<string, XPathVariable>>): BagItem[] {
    this.#queryView ??= makeQueryView(this.#document.root, this.#items.values());
    return filterElements(this.#queryView, predicate, { variables }).map((match) =>
      this.#find(match.getAttributeValue("key")!)!,
    );
  }

  /** The bag's file, with an XML declaration only if that says more than the defaults. */
  toString(): string {
    const { version, standalone } = this.#document;
    return `${toXml(this.#document, { declaration: version === "1.1" || standalone !== undefined })}\n`;
  }

  /** @internal */
  weigh(): number {
    return weighTree(this.#document) + INDEX_ENTRY_BYTES * this.size;
  }

  /** @internal */
  write(encoding: XmlOutputEncoding): string {
    return `${writeTree(this.#document, { encoding })}\n`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): Map<string, string> {
    return new Map([...this].map(({ key, content }) => [key, content]));
  }

  #find(key: string): BagItem | undefined {
    const element = this.#items.get(key);
    return element && new BagItem(element);
  }

  /** Does all that can fail, so that a refused value leaves the bag as it was. */
  #encode(
    key: string,
    value: BagInput,
    { type, schemaLocation }: ItemOptions,
  ): { content: XmlElement["content"]; type: string | undefined } {
    const { root } = this.#document;
    try {
      for (const [what, text] of Object.entries({
        "the key": key,
        "the type": type ?? "",
        "the schemaLocation": schemaLocation ?? "",
      })) {
        checkCharacters(text, what);
      }
      // To a caller "xs" is XML Schema, whatever this file binds it to.
      const wanted = type === undefined ? undefined : datatypeNamed(type.replace(/^xs:/, ""), root);
      if (!wanted && /^xs:(?!anyType$)/.test(type ?? ""))
        throw new TypeError(`XML Schema has no datatype ${type}`);
      const { content, datatype } = encodeValue(value, wanted);
      if (type !== undefined && !wanted) return { content, type };
      if (!datatype) return { content, type: undefined };
      const prefixed = `${schemaPrefix(root)}:${datatype}`;
      // An item may bind that prefix to something else.
      return {
        content,
        type: datatypeNamed(prefixed, this.#items.get(key) ?? root) ? prefixed : datatype,
      };
    } catch (cause) {
      throw new TypeError(`the item ${quote(String(key))} cannot be set: ${messageOf(cause)}`, {
        cause,
      });
    }
  }

  #append(key: string): XmlElement {
    const { root } = this.#document;
    const item = new XmlElement(
      root.prefix ? `${root.prefix}:item` : "item",
      root.namespaceUri,
    ).setAttribute("key", key);
    if (!isLayout(root.lastChild)) root.addContent("\n");
    root.insertContent(root.lastChild!, "\n  ", item);
    this.#items.set(key, item);
    return item;
  }
}
