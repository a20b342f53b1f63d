// fast-xml-parser's conventions, down to its oddities: a test holds the two against each other.
import type { XmlAttributeEvent, XmlName } from "@holdall/xml";
import { declaredPrefix, intern, isBlank, isDeclaration, makeName } from "@holdall/xml/internal";
// @ts-expect-error It comes without types.
import toNumber from "strnum";
import { escapeLoneQuotes, unescape } from "../escapes.js";
import { XSI_NAMESPACE } from "../shape/expanded-names.js";
import { BOOLEAN } from "../shape/scalars.js";
import { OPEN, OPEN_FIELD, fieldAt, type Shape } from "../shape/shape.js";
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
    const field = fieldAt(shape, key) ?? OPEN_FIELD;
    frame.field = field;
    frame.shape = field.shape;
    frame.isNil = field.isNullable && attributes.some(isNil);
    frame.attributes = frame.isNil || this.#ignoresAttributes ? NO_ATTRIBUTES : attributes;
    if (this.#removesPrefixes && frame.attributes.some(isDeclaration))
      frame.attributes = attributes.filter((attribute) => !isDeclaration(attribute));
    if (frame.shape.variants) this.#narrow(frame);
    if (this.#isArray) this.#paths[depth + 1] = depth > 0 ? `${this.#paths[depth]}.${key}` : key;
  }

  addText(frame: Frame, given: string, isCData: boolean): void {
    const { shape } = frame;
    if (shape.scalar ?? shape.text) return this.#addDeclaredText(frame, given, isCData);
    const text = this.#trims && !isCData ? trim(given) : given;
    if (text.length === 0 && !isCData) return;
    if (!this.#trims && isBlank(text) && stumblesOver(shape, this.textKey)) return;
    const parses = this.#parsesText && (this.#trims || text.trim() === text);
    const piece = parses ? this.#parse(text) : text;
    frame.text = frame.text === undefined ? piece : `${frame.text as string}${piece as string}`;
  }

  attributeKey({ shape }: Frame, name: XmlName): string | undefined {
    const key = this.#attributeKeys.get(name.name) ?? this.#learnAttribute(name);
    return stumblesOver(shape, key) && declaredPrefix(name) !== undefined ? undefined : key;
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

  /** Only the ends are trimmed. Trimming each piece would make one word, or one number, of two. */
  #addDeclaredText(frame: Frame, given: string, isCData: boolean): void {
    const end = this.#trims && !isCData ? endOf(given) : given.length;
    const [text, gap] = [given.slice(0, end), given.slice(end)];
    if (end === 0 && !isCData) {
      if (frame.text !== undefined) frame.gap += gap;
      return;
    }
    if (frame.text !== undefined) frame.text = (frame.text as string) + frame.gap + text;
    else frame.text = this.#trims && !isCData ? trim(text) : text;
    frame.gap = gap;
  }

  /** Takes the member of a union that the attributes choose. */
  #narrow(frame: Frame): void {
    for (let { shape } = frame; shape.variants; frame.shape = shape) {
      const { key, byValue } = shape.variants;
      const telling = frame.attributes.find(({ name }) => this.attributeKey(frame, name) === key);
      const scalar = shape.fields.get(key)!.shape.scalar;
      const value = telling && scalar?.read(this.attributeText(telling.value), this.resolve);
      const variant = telling && byValue.get(String(value));
      if (!variant) return;
      ({ shape } = variant);
    }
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

/** A strict object or a record would refuse what is only syntax or indentation under this key. */
function stumblesOver(shape: Shape, key: string): boolean {
  return (shape.isClosed || shape.rest?.(key)?.isList !== undefined) && !shape.fields.has(key);
}

function isNil({ name, value }: XmlAttributeEvent): boolean {
  const isNilAttribute = name.localName === "nil" && name.namespaceUri === XSI_NAMESPACE;
  return isNilAttribute && BOOLEAN.read(value, () => undefined) === true;
}

/** A carriage return stays, since only a reference can have brought it. */
function trim(text: string): string {
  const end = endOf(text);
  let start = 0;
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  return end - start === text.length ? text : text.slice(start, end);
}

function endOf(text: string): number {
  let end = text.length;
  while (end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
  return end;
}

function isPadding(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09;
}
