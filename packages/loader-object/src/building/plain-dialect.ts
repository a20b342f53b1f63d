// fast-xml-parser's conventions, down to its oddities: a test holds the two against each other.
import type { XmlAttributeEvent, XmlName } from "@holdall/xml";
import { declaredPrefix, intern, makeName } from "@holdall/xml/internal";
// @ts-expect-error It comes without types.
import toNumber from "strnum";
import { escapeLoneQuotes, unescape } from "../escapes.js";
import { XSI_NAMESPACE } from "../shape/expanded-names.js";
import { BOOLEAN } from "../shape/scalars.js";
import { OPEN, OPEN_FIELD, type Shape } from "../shape/shape.js";
import { keysOf, type ObjectShapeOptions } from "../shape-options.js";
import type { Dialect } from "./dialect.js";
import { NO_ATTRIBUTES, type Frame } from "./frame.js";

/** Without a shape these get "__" before them, so that they hide no method. */
const METHOD = /^(?:hasOwnProperty|toString|valueOf|__(?:define|lookup)[GS]etter__)$/;
const PSEUDO_ATTRIBUTE = /([^\s=]+)\s*(?:=\s*(?:"([^"]*)"|'([^']*)'))?/g;

/** Names stay as they are written, text is trimmed, and what the shape does not name is let through. */
export class PlainDialect implements Dialect {
  readonly textKey: string;
  readonly alwaysHasTextKey: boolean;
  readonly resolve = (): undefined => undefined;
  readonly #prefix: string;
  readonly #trims: boolean;
  readonly #parsesText: boolean;
  readonly #parsesAttributes: boolean;
  readonly #ignoresAttributes: boolean;
  readonly #removesPrefixes: boolean;
  readonly #isArray: ObjectShapeOptions["isArray"];
  readonly #elementKeys = new Map<string, string>();
  readonly #attributeKeys = new Map<string, string>();
  /** By depth, for `isArray`. */
  readonly #paths = [""];

  constructor(
    private readonly options: ObjectShapeOptions,
    private readonly isShaped = false,
  ) {
    ({ text: this.textKey, attributePrefix: this.#prefix } = keysOf(options));
    this.alwaysHasTextKey = !!options.alwaysCreateTextNode;
    this.#trims = options.trimValues === undefined || !!options.trimValues;
    this.#parsesText = !!options.parseTagValue;
    this.#parsesAttributes = !!options.parseAttributeValue;
    this.#ignoresAttributes = options.ignoreAttributes === true;
    this.#removesPrefixes = !!options.removeNSPrefix;
    this.#isArray = options.isArray;
  }

  enter(frame: Frame, name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const { shape, depth } = frame.parent!;
    const key = (frame.key = this.#elementKeys.get(name.name) ?? this.#learnElement(name));
    const field = shape === OPEN ? OPEN_FIELD : (shape.fields.get(key) ?? shape.rest ?? OPEN_FIELD);
    frame.field = field;
    frame.shape = field.shape;
    frame.isNil = field.isNullable && attributes.some(isNil);
    frame.attributes = frame.isNil || this.#ignoresAttributes ? NO_ATTRIBUTES : attributes;
    if (this.#removesPrefixes && frame.attributes.some(isDeclaration))
      frame.attributes = attributes.filter((attribute) => !isDeclaration(attribute));
    if (frame.shape.variants) frame.shape = this.#variantOf(frame);
    if (this.#isArray) this.#paths[depth + 1] = depth > 0 ? `${this.#paths[depth]}.${key}` : key;
  }

  addText(frame: Frame, given: string, isCData: boolean): void {
    const text = this.#trims && !isCData ? trim(given) : given;
    if (text.length === 0 && !isCData) return;
    const parses =
      this.#parsesText &&
      !(frame.shape.scalar ?? frame.shape.text) &&
      (this.#trims || text.trim() === text);
    const piece = parses ? this.#parse(text) : text;
    frame.text = frame.text === undefined ? piece : `${frame.text as string}${piece as string}`;
  }

  attributeKey({ shape }: Frame, name: XmlName): string | undefined {
    const key = this.#attributeKeys.get(name.name) ?? this.#learnAttribute(name);
    // A strict object or a record would stumble over what is only syntax.
    const isSyntax = shape.rest && !shape.fields.has(key) && declaredPrefix(name) !== undefined;
    return isSyntax ? undefined : key;
  }

  attributeText(text: string): string {
    return this.#trims ? trim(text) : text;
  }

  guessAttribute(frame: Frame, key: string, text: string): unknown {
    const value = this.#parsesAttributes ? this.#parse(text) : text;
    if (!this.#isArray) return value;
    const name = key.startsWith(this.#prefix) ? key.slice(this.#prefix.length) : key;
    return this.#isArray(key, `${this.#paths[frame.depth]}.${name}`, true, true) ? [value] : value;
  }

  guessIsList({ key, depth }: Frame, isLeaf: boolean): boolean {
    const isArray = this.#isArray as ((...args: unknown[]) => boolean) | undefined;
    return isArray !== undefined && isArray(key, this.#paths[depth], isLeaf);
  }

  instruction({ shape }: Frame, name: string, data: string): XmlAttributeEvent[] | undefined {
    const { ignorePiTags, ignoreDeclaration } = this.options;
    if (ignorePiTags || (ignoreDeclaration && name === "?xml")) return undefined;
    if (shape !== OPEN && !shape.fields.has(name)) return undefined;
    return [...escapeLoneQuotes(data).matchAll(PSEUDO_ATTRIBUTE)].flatMap(([, name, a, b]) => {
      const value = (a ?? b) as string | undefined;
      if (value === undefined) return [];
      return { name: makeName(name, ""), value: unescape(this.#trims ? value.trim() : value) };
    });
  }

  leave(): void {}

  #variantOf(frame: Frame): Shape {
    const { key, byValue } = frame.shape.variants!;
    const telling = frame.attributes.find(({ name }) => this.attributeKey(frame, name) === key);
    return (telling && byValue.get(trim(telling.value))?.shape) ?? frame.shape;
  }

  #learnElement({ name, localName }: XmlName): string {
    const key = this.#harmless(this.#removesPrefixes && name[0] !== "?" ? localName : name);
    if (key === this.textKey) throw new Error(`Invalid tag name: ${key} is the \`textNodeName\``);
    this.#elementKeys.set(name, key);
    return key;
  }

  #learnAttribute({ name, localName }: XmlName): string {
    const key = intern(this.#harmless(this.#prefix + (this.#removesPrefixes ? localName : name)));
    this.#attributeKeys.set(name, key);
    return key;
  }

  #harmless(key: string): string {
    return !this.isShaped && METHOD.test(key) ? `__${key}` : key;
  }

  #parse(text: string): unknown {
    const word = text.trim();
    if (word === "true" || word === "false") return word === "true";
    return toNumber(text, this.options.numberParseOptions);
  }
}

function isDeclaration({ name }: XmlAttributeEvent): boolean {
  return declaredPrefix(name) !== undefined;
}

function isNil({ name, value }: XmlAttributeEvent): boolean {
  const isNilAttribute = name.localName === "nil" && name.namespaceUri === XSI_NAMESPACE;
  return isNilAttribute && BOOLEAN.read(value, () => undefined) === true;
}

/** A carriage return stays, since only a reference can have brought it. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

function isPadding(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09;
}
