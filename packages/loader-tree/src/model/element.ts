import type { XmlAttributeEvent, XmlName } from "@holdall/xml";
import { normalizeSpace, trimSpace } from "@holdall/xml/internal";
import { XmlAttribute, attributeName, spellValue } from "./attribute.js";
import { willChange, willRestructure } from "./change-watch.js";
import { XmlNamespace, matchesName, qualify } from "./namespace.js";
import type { XmlContent } from "./node.js";
import { XmlParent, isElementNamed } from "./parent.js";
import { scopeAt, toNamespaces, withInherited } from "./scope.js";
import { checkAttributeFits, checkBindingFits, checkHasNoParent } from "./tree-checks.js";

/**
 * Wherever a method takes a name, the name alone matches as it is written in the file: "title"
 * in any default namespace, "w:t" by its prefix. With a namespace, it matches by local name and URI.
 */
export class XmlElement extends XmlParent {
  /** @internal */
  _name: XmlName;
  /** @internal Nodes or, from parsing until `_attributes` is asked for, names and values in turn. */
  _attributeStore: XmlAttribute[] | (XmlName | string)[] | undefined = undefined;
  /** @internal Shared between elements, so never changed in place. */
  _declarations: readonly XmlNamespace[] | undefined = undefined;

  /** Without `namespace` the element is in none, wherever it is added. */
  constructor(name: string, namespace?: string | XmlNamespace);
  /** @internal For what the reader has checked already. */
  constructor(name: XmlName);
  constructor(name: string | XmlName, namespace?: string | XmlNamespace) {
    super();
    this._name = typeof name === "object" ? name : qualify(name, namespace);
  }

  override get kind(): "element" {
    return "element";
  }

  /** @internal */
  get _attributes(): XmlAttribute[] | undefined {
    const store = this._attributeStore;
    if (!isUnmade(store)) return store;
    const attributes = new Array<XmlAttribute>(store.length / 2);
    for (let index = 0; index < attributes.length; index++) {
      attributes[index] = new XmlAttribute(
        store[2 * index] as XmlName,
        store[2 * index + 1] as string,
      );
      attributes[index]._parent = this;
    }
    return (this._attributeStore = attributes);
  }

  /** @internal The attributes, without making nodes of them. */
  _appendAttributeEvents(events: XmlAttributeEvent[]): XmlAttributeEvent[] {
    const store = this._attributeStore;
    if (!isUnmade(store))
      for (const { _name, _value } of store ?? []) events.push({ name: _name, value: _value });
    else
      for (let index = 0; index < store.length; index += 2)
        events.push({ name: store[index] as XmlName, value: store[index + 1] as string });
    return events;
  }

  /** As written, prefix included. */
  get name(): string {
    return this._name.name;
  }

  get prefix(): string {
    return this._name.prefix;
  }

  get localName(): string {
    return this._name.localName;
  }

  /** The empty string for no namespace. */
  get namespaceUri(): string {
    return this._name.namespaceUri;
  }

  /** Without `namespace`, the prefix means what it does now. */
  setName(name: string, namespace?: string | XmlNamespace): this {
    willRestructure(this);
    const renamed = qualify(name, namespace, (prefix) => this.getNamespaceUri(prefix));
    const { prefix, namespaceUri } = renamed;
    if (prefix !== "") checkBindingFits(this, prefix, namespaceUri, this);
    // An unprefixed name decides the element's default namespace.
    else
      this._declarations = this._declarations?.filter(
        (own) => own.prefix !== "" || own.uri === namespaceUri,
      );
    this._name = renamed;
    return this;
  }

  /** The element's own character data, without that of its children. */
  get text(): string {
    let text = "";
    for (let child = this._head; child; child = child._next)
      text += child._textBefore + characterData(child);
    return text + (this._textAtEnd ?? "");
  }

  get trimmedText(): string {
    return trimSpace(this.text);
  }

  /** Trimmed, with each run of white space made one space. */
  get normalizedText(): string {
    return normalizeSpace(this.text);
  }

  /** The character data of the element and all below it. */
  get deepText(): string {
    let text = "";
    for (const node of this.descendants()) text += characterData(node);
    return text;
  }

  get trimmedDeepText(): string {
    return trimSpace(this.deepText);
  }

  get normalizedDeepText(): string {
    return normalizeSpace(this.deepText);
  }

  /** Replaces all content. */
  setText(text: string): this {
    return this.setContent([text]);
  }

  getChild(name: string, namespace?: string | XmlNamespace): XmlElement | undefined {
    for (let child = this._head; child; child = child._next) {
      if (child.kind === "element" && matchesName(child._name, name, namespace)) return child;
    }
    return undefined;
  }

  /** The child elements, all or by name. */
  getChildren(name?: string, namespace?: string | XmlNamespace): XmlElement[] {
    const children: XmlElement[] = [];
    for (let child = this._head; child; child = child._next) {
      if (isElementNamed(child, name, namespace)) children.push(child);
    }
    return children;
  }

  getChildText(name: string, namespace?: string | XmlNamespace): string | undefined {
    return this.getChild(name, namespace)?.text;
  }

  /** A new array each time. Namespace declarations are not among them. */
  get attributes(): XmlAttribute[] {
    return this._attributes?.slice() ?? [];
  }

  getAttribute(name: string, namespace?: string | XmlNamespace): XmlAttribute | undefined {
    return this._attributes?.find((attribute) => matchesName(attribute._name, name, namespace));
  }

  getAttributeValue(name: string, namespace?: string | XmlNamespace): string | undefined {
    const store = this._attributeStore;
    if (!isUnmade(store)) return this.getAttribute(name, namespace)?._value;
    for (let index = 0; index < store.length; index += 2) {
      if (matchesName(store[index] as XmlName, name, namespace)) return store[index + 1] as string;
    }
    return undefined;
  }

  /** `undefined` if there is no such attribute. Throws if it is not a number. */
  getAttributeNumber(name: string, namespace?: string | XmlNamespace): number | undefined {
    return this.getAttribute(name, namespace)?.numberValue;
  }

  /** `undefined` if there is no such attribute. Throws if it is not a boolean. */
  getAttributeBoolean(name: string, namespace?: string | XmlNamespace): boolean | undefined {
    return this.getAttribute(name, namespace)?.booleanValue;
  }

  /** Adds an attribute, or replaces the one of that name in place. A prefix may be any in scope. */
  setAttribute(
    name: string,
    value: string | number | boolean | bigint,
    namespace?: string | XmlNamespace,
  ): this;
  setAttribute(attribute: XmlAttribute): this;
  setAttribute(
    name: string | XmlAttribute,
    value?: string | number | boolean | bigint,
    namespace?: string | XmlNamespace,
  ): this {
    const isNode = name instanceof XmlAttribute;
    const attribute = isNode
      ? name
      : new XmlAttribute(attributeName(name, namespace, this), spellValue(value!, this));
    checkHasNoParent(attribute);
    const old = this.getAttribute(attribute.localName, attribute.namespaceUri);
    checkAttributeFits(this, attribute._name, old);
    willChange(this);
    willChange(attribute);

    if (old && !isNode) {
      old._name = attribute._name;
      old._value = attribute._value;
      return this;
    }
    const attributes = this._attributes ?? (this._attributeStore = []);
    attributes[old ? attributes.indexOf(old) : attributes.length] = attribute;
    attribute._parent = this;
    attribute._order = 0;
    if (old) old._parent = undefined;
    return this;
  }

  removeAttribute(name: string, namespace?: string | XmlNamespace): this {
    willChange(this);
    const attribute = this.getAttribute(name, namespace);
    if (!attribute) return this;
    this._attributes!.splice(this._attributes!.indexOf(attribute), 1);
    attribute._parent = undefined;
    return this;
  }

  /** Those declared on this element. Writing adds any others that its names need. */
  get declaredNamespaces(): XmlNamespace[] {
    return this._declarations?.slice() ?? [];
  }

  /** Nearest first, without the ever-present "xml". */
  get namespacesInScope(): XmlNamespace[] {
    return toNamespaces(scopeAt(this));
  }

  /** What a prefix means here. The default namespace has the prefix "". */
  getNamespaceUri(prefix: string): string | undefined {
    return prefix === "xml"
      ? qualify("xml:lang", undefined).namespaceUri
      : scopeAt(this).get(prefix) || undefined;
  }

  declareNamespace(namespace: XmlNamespace): this;
  declareNamespace(prefix: string, uri: string): this;
  declareNamespace(prefix: string | XmlNamespace, uri?: string): this {
    willChange(this);
    const namespace = prefix instanceof XmlNamespace ? prefix : new XmlNamespace(prefix, uri!);
    checkBindingFits(this, namespace.prefix, namespace.uri);
    const declared = this._declarations ?? [];
    if (!declared.some(({ prefix }) => prefix === namespace.prefix))
      this._declarations = [...declared, namespace];
    return this;
  }

  /** Names keep their namespaces regardless. */
  removeNamespaceDeclaration(prefix: string): this {
    willChange(this);
    this._declarations = this._declarations?.filter((own) => own.prefix !== prefix);
    return this;
  }

  /** A deep copy without a parent, which keeps the namespaces in scope. */
  override clone(): this {
    const copy = super.clone();
    copy._declarations = withInherited(this, toNamespaces(scopeAt(this._parent)));
    return copy;
  }

  /** @internal */
  override _copy(): XmlElement {
    const copy = new XmlElement(this._name);
    copy._declarations = this._declarations;
    const store = this._attributeStore;
    copy._attributeStore = isUnmade(store)
      ? store
      : this._attributes?.flatMap(({ _name, _value }) => [_name, _value]);
    return copy;
  }
}

function isUnmade(store: XmlElement["_attributeStore"]): store is (XmlName | string)[] {
  return store !== undefined && store.length > 1 && typeof store[1] === "string";
}

export function characterData(node: XmlContent): string {
  return node.kind === "text" || node.kind === "cdata" || node.kind === "entityRef"
    ? node.text
    : "";
}
