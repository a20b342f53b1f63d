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

/** Yields what has to be written before it can go on, so that depth costs no stack. */
type Work = Generator<Work, void>;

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
    const { preserveOrder } = this.options;
    const works = [preserveOrder ? this.#inOrder(value) : this.#children(entriesOf(value), shape)];
    while (works.length > 0) {
      const next = works.at(-1)!.next();
      if (next.done) works.pop();
      else works.push(next.value);
    }
  }

  /** For the declaration and instructions, and for each element with `preserveOrder`. */
  attributesOf(value: unknown): Attribute[] {
    const { preserveOrder } = this.options;
    const holder = preserveOrder ? (value as Holder)[ORDERED_ATTRIBUTES] : value;
    return isHolder(holder) ? this.#attributes(entriesOf(holder), OPEN) : [];
  }

  *#children(entries: [string, unknown][], shape: Shape): Work {
    if (shape.grammar) {
      const order = [...shape.fields.keys()];
      entries.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    }
    for (const [key, value] of entries) {
      this.path.push(key);
      const field = shape.grammar ? shape.fields.get(key) : OPEN_FIELD;
      if (key === this.#keys.text && (shape.text ?? field)) this.#text(value, shape.text?.shape);
      else if (!field) throw new TypeError("the schema has no such element");
      else {
        const items = (field.isList ?? Array.isArray(value)) ? this.#each(value) : [value];
        for (const item of items) {
          if (field.members) yield this.#member(field, item);
          else if (!this.#other(key, item)) yield this.#element(field.name ?? key, field, item);
        }
      }
      this.path.pop();
    }
  }

  /** An item of mixed content, a repeated group or a substitution group. */
  *#member({ members, key }: Field, item: unknown): Work {
    if (typeof item === "string" && key === CONTENT_KEY) return this.markup.write("text", item);
    const entries = entriesOf(item);
    if (entries.length !== 1) throw new TypeError("it must have one key, an element's name");
    const [[tag, value]] = entries;
    const field = members!.get(tag) ?? UNTYPED;
    this.path.push(tag);
    yield this.#element(field.name ?? tag, field, value);
    this.path.pop();
  }

  *#element(name: string, field: Field, value: unknown): Work {
    // The name comes first, so that the root's namespace is the first that is met.
    const spelled = this.prefixes?.spell(name) ?? name;
    const isRetyped = field.isAnySimple && isHolder(value);
    const shape = isRetyped ? UNTYPED.shape : this.#variantOf(field.shape, value);
    if (isHolder(value)) {
      if (shape.form === "text") throw new TypeError("the schema has a simple value here");
      const entries = entriesOf(value);
      const content = entries.filter(([key]) => !this.#isAttribute(key));
      const mayIndent = shape.grammar ? !shape.grammar.isMixed : this.#trims;
      const hasText = content.some(([key]) => this.#isText(key));
      this.#start(spelled, this.#attributes(entries, shape), mayIndent && !hasText, value);
      yield this.#children(content, shape);
    } else {
      this.#start(spelled, value === null ? this.#nil() : [], false, value);
      if (value !== null) this.#text(value, shape);
    }
    this.#end(value);
  }

  /** fast-xml-parser's form for `preserveOrder`. */
  *#inOrder(items: unknown): Work {
    for (const item of this.#each(items)) {
      for (const [key, value] of entriesOf(item)) {
        if (key === ORDERED_ATTRIBUTES) continue;
        this.path.push(key);
        const inside = [value].flat();
        if (key === this.#keys.text) this.#text(value);
        else if (!this.#other(key, key.startsWith("?") ? item : inside[0])) {
          const keys = inside.flatMap((inner) => Object.keys(inner ?? {}));
          const mayIndent = this.#trims && !keys.some((inner) => this.#isText(inner));
          this.#start(key, this.attributesOf(item), mayIndent, value);
          yield this.#inOrder(value);
          this.#end(value);
        }
        this.path.pop();
      }
    }
  }

  /** Writes an instruction, a comment or a CDATA section. False if the key is an element's. */
  #other(key: string, value: unknown): boolean {
    const { commentPropName, cdataPropName } = this.options;
    if (key === commentPropName || key === cdataPropName) {
      const text = spell(isHolder(value) ? value[this.#keys.text] : value);
      this.markup.write(key === commentPropName ? "comment" : "cdata", text);
      return true;
    }
    // The declaration has been written.
    if (key.startsWith("?") && key !== "?xml")
      this.markup.instruction(key.slice(1), this.attributesOf(value));
    return key.startsWith("?");
  }

  #start(name: string, attributes: Attribute[], mayIndent: boolean, value: unknown): void {
    if (this.#open.has(value)) throw new TypeError("it holds itself");
    const all = (this.#open.size === 0 && this.prefixes?.declarations) || [];
    // The root may have kept one of these for its own text.
    const declarations = all.filter(([ours]) => !attributes.some(([name]) => name === ours));
    this.markup.open(name, [...declarations, ...attributes], mayIndent);
    this.#open.add(value);
  }

  #end(value: unknown): void {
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

  #text(value: unknown, shape?: Shape): void {
    const text = this.#withPrefixes(spell(value), shape);
    // Trimming spares a CDATA section.
    this.markup.write(this.#trims && /^[ \t\n]|[ \t\n]$/.test(text) ? "cdata" : "text", text);
  }

  #withPrefixes(text: string, shape: Shape | undefined): string {
    return shape?.scalar?.hasNames ? this.prefixes!.spellAll(text) : text;
  }

  *#each(items: unknown): Generator<unknown> {
    if (!Array.isArray(items)) throw new TypeError(`${describe(items)} is not an array`);
    for (let index = 0; index < items.length; index++) {
      this.path.push(index);
      yield items[index];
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
