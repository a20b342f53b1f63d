import { XMLNS_NAMESPACE } from "@holdall/xml/internal";
import type { Holder } from "../building/frame.js";
import { XSI_NAMESPACE, expand, split } from "../shape/expanded-names.js";
import { UNTYPED } from "../shape/from-stored.js";
import { listSome } from "../shape/scalars.js";
import { OPEN, OPEN_FIELD, type Field, type Shape } from "../shape/shape.js";
import { CONTENT_KEY, TYPE_KEY } from "../shape/stored-shape.js";
import { keysOf, type Keys, type ObjectShapeOptions } from "../shape-options.js";
import type { Attribute, Markup } from "./markup.js";
import { describe, entriesOf, isHolder, spell } from "./plain-data.js";
import type { Prefixes } from "./prefixes.js";

/** Where `preserveOrder` has an element's attributes. */
const ORDERED_ATTRIBUTES = ":@";

/**
 * Writes a value by its shape. It refuses only what it cannot write, with a `TypeError`. Whether that
 * is the right content shows when it is read back.
 */
export class ValueWriter {
  /** Where it is in the value and so, after an error, where that lies. */
  readonly path: (string | number)[] = [];
  readonly #keys: Keys;
  readonly #trims: boolean;
  readonly #open = new Set<unknown>();

  /** `prefixes` is there for an XSD, whose names are expanded. */
  constructor(
    private readonly markup: Markup,
    private readonly options: ObjectShapeOptions,
    private readonly prefixes: Prefixes | undefined,
  ) {
    this.#keys = keysOf(options);
    this.#trims = !prefixes && options.trimValues !== false;
  }

  document(value: unknown, shape: Shape): void {
    if (this.options.preserveOrder) this.#inOrder(value);
    else this.#children(entriesOf(value), shape);
  }

  /** For the declaration and instructions. */
  attributesOf(value: unknown): Attribute[] {
    const { preserveOrder } = this.options;
    const holder = preserveOrder ? (value as Holder)[ORDERED_ATTRIBUTES] : value;
    return isHolder(holder) ? this.#attributes(entriesOf(holder), OPEN) : [];
  }

  #children(entries: [string, unknown][], shape: Shape): void {
    if (shape.grammar) {
      const order = [...shape.fields.keys()];
      entries.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    }
    for (const [key, value] of entries) {
      this.path.push(key);
      const field = shape.grammar ? shape.fields.get(key) : OPEN_FIELD;
      if (key === this.#keys.text && (shape.text ?? field)) this.#text(value, shape.text?.shape);
      else if (!field) throw new TypeError("the schema has no such element or attribute");
      else if (field.isList ?? Array.isArray(value))
        this.#each(value, (item) => this.#child(key, field, item));
      else this.#child(key, field, value);
      this.path.pop();
    }
  }

  #child(key: string, field: Field, value: unknown): void {
    if (field.members) this.#member(field, value);
    else if (key.startsWith("?")) this.#instruction(key, value);
    else if (key === this.options.commentPropName) this.markup.write("comment", this.#raw(value));
    else if (key === this.options.cdataPropName) this.markup.write("cdata", this.#raw(value));
    else this.#element(field.name ?? key, field, value);
  }

  /** An item of mixed content, a repeated group or a substitution group. */
  #member({ members, key }: Field, item: unknown): void {
    if (typeof item === "string" && key === CONTENT_KEY) return this.markup.write("text", item);
    const entries = entriesOf(item);
    if (entries.length !== 1) throw new TypeError("it must have one key, an element's name");
    const [[tag, value]] = entries;
    const field = members!.get(tag) ?? UNTYPED;
    this.path.push(tag);
    this.#element(field.name ?? tag, field, value);
    this.path.pop();
  }

  #element(name: string, field: Field, value: unknown): void {
    const shape = this.#variantOf(field.shape, value);
    if (!isHolder(value)) {
      const attributes = value === null ? this.#nil() : [];
      return this.#tag(name, attributes, false, value, () => {
        if (value !== null) this.#text(value, shape);
      });
    }
    if (shape.form === "text") throw new TypeError("the schema has a simple value here");
    const entries = entriesOf(value);
    const content = entries.filter(([key]) => !this.#isAttribute(key));
    const mayIndent = shape.grammar ? !shape.grammar.isMixed : this.#trims;
    const hasText = content.some(([key]) => this.#isText(key));
    // The name comes first, so that the root's namespace is the first that is met.
    this.prefixes?.spell(name);
    this.#tag(name, this.#attributes(entries, shape), mayIndent && !hasText, value, () =>
      this.#children(content, shape),
    );
  }

  /** fast-xml-parser's form for `preserveOrder`. */
  #inOrder(items: unknown): void {
    this.#each(items, (item) => {
      for (const [key, value] of entriesOf(item)) {
        if (key === ORDERED_ATTRIBUTES) continue;
        const { commentPropName, cdataPropName } = this.options;
        this.path.push(key);
        if (key === this.#keys.text) this.#text(value);
        else if (key.startsWith("?")) this.#instruction(key, item);
        else if (key === commentPropName || key === cdataPropName)
          this.#each(value, (inner) => this.#child(key, OPEN_FIELD, inner));
        else {
          const keys = [value].flat().flatMap((inner) => Object.keys(inner ?? {}));
          const mayIndent = this.#trims && !keys.some((inner) => this.#isText(inner));
          this.#tag(key, this.attributesOf(item), mayIndent, value, () => this.#inOrder(value));
        }
        this.path.pop();
      }
    });
  }

  #tag(
    name: string,
    attributes: Attribute[],
    mayIndent: boolean,
    value: unknown,
    writeContent: () => void,
  ): void {
    if (this.#open.has(value)) throw new TypeError("it holds itself");
    const declarations = (this.#open.size === 0 && this.prefixes?.declarations) || [];
    const spelled = this.prefixes?.spell(name) ?? name;
    this.markup.open(spelled, [...declarations, ...attributes], mayIndent);
    this.#open.add(value);
    writeContent();
    this.#open.delete(value);
    this.markup.close();
  }

  #attributes(given: [string, unknown][], shape: Shape): Attribute[] {
    const { attributesGroupName: group, preserveOrder } = this.options;
    const own = given.filter(([key]) => preserveOrder || this.#isAttribute(key));
    const entries = group && !preserveOrder ? own.flatMap(([, inner]) => entriesOf(inner)) : own;
    return entries.map(([key, value]) => {
      this.path.push(key);
      const attribute = this.#attribute(key, spell(value), shape);
      this.markup.check(attribute);
      this.path.pop();
      return attribute;
    });
  }

  #attribute(key: string, text: string, shape: Shape): Attribute {
    const { prefixes } = this;
    const name = key.slice(this.#keys.attributePrefix.length);
    if (!prefixes) return [name, text];
    const field = shape.fields.get(key);
    if (field) return [prefixes.spell(field.name!, true), this.#withPrefixes(text, field.shape)];
    const [namespace, local] = name.startsWith("xsi:")
      ? [XSI_NAMESPACE, name.slice(4)]
      : split(name);
    if (namespace === XMLNS_NAMESPACE) {
      prefixes.reserve(local, text);
      return [`xmlns:${local}`, text];
    }
    const type = key === TYPE_KEY ? (shape.variants?.byValue.get(text)?.name ?? text) : undefined;
    return [prefixes.spell(expand(namespace, local), true), type ? prefixes.spell(type) : text];
  }

  #nil(): Attribute[] {
    if (this.prefixes) return [[this.prefixes.spell(expand(XSI_NAMESPACE, "nil"), true), "true"]];
    return [
      ["xmlns:xsi", XSI_NAMESPACE],
      ["xsi:nil", "true"],
    ];
  }

  #variantOf(shape: Shape, value: unknown): Shape {
    const label = isHolder(value) ? value[TYPE_KEY] : undefined;
    if (label === undefined || !shape.grammar || shape === UNTYPED.shape) return shape;
    const { byValue } = shape.variants!;
    const variant = byValue.get(label as string);
    if (variant) return variant.shape;
    this.path.push(TYPE_KEY);
    throw new TypeError(`${describe(label)} is not ${listSome([...byValue.keys()]) || "allowed"}`);
  }

  #instruction(key: string, value: unknown): void {
    // The declaration has been written.
    if (key !== "?xml") this.markup.instruction(key.slice(1), this.attributesOf(value));
  }

  #text(value: unknown, shape?: Shape): void {
    const text = this.#withPrefixes(spell(value), shape);
    // Trimming spares a CDATA section.
    this.markup.write(this.#trims && /^[ \t\n]|[ \t\n]$/.test(text) ? "cdata" : "text", text);
  }

  #raw(value: unknown): string {
    return spell(isHolder(value) ? value[this.#keys.text] : value);
  }

  #withPrefixes(text: string, shape: Shape | undefined): string {
    return shape?.scalar?.hasNames ? this.prefixes!.spellAll(text) : text;
  }

  #each(items: unknown, write: (item: unknown) => void): void {
    if (!Array.isArray(items)) throw new TypeError(`${describe(items)} is not an array`);
    for (let index = 0; index < items.length; index++) {
      this.path.push(index);
      write(items[index]);
      this.path.pop();
    }
  }

  #isAttribute(key: string): boolean {
    const { attributesGroupName: group, ignoreAttributes } = this.options;
    if (group) return key === group;
    const isReserved = this.#isText(key) || key === this.options.commentPropName;
    return ignoreAttributes !== true && !isReserved && key.startsWith(this.#keys.attributePrefix);
  }

  #isText(key: string): boolean {
    return key === this.#keys.text || key === this.options.cdataPropName;
  }
}
