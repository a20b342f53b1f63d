import { quote } from "@holdall/core/internal/errors";
import type { XmlName } from "@holdall/xml";
import { trimSpace } from "@holdall/xml/internal";
import { willChange } from "./change-watch.js";
import type { XmlElement } from "./element.js";
import { qualify, type XmlNamespace } from "./namespace.js";
import { XmlNode } from "./node.js";
import { checkAttributeFits } from "./tree-checks.js";

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
export const SPECIAL_NUMBERS = new Map(
  Object.entries({ INF: Infinity, "+INF": Infinity, "-INF": -Infinity, NaN: NaN }),
);

export class XmlAttribute extends XmlNode {
  /** @internal */
  _name: XmlName;
  /** @internal */
  _value: string;

  /** An attribute in a namespace needs a prefix. */
  constructor(
    name: string,
    value: string | number | boolean | bigint,
    namespace?: string | XmlNamespace,
  );
  /** @internal For what the reader has checked already. */
  constructor(name: XmlName, value: string);
  constructor(
    name: string | XmlName,
    value: string | number | boolean | bigint,
    namespace?: string | XmlNamespace,
  ) {
    super();
    const isChecked = typeof name === "object";
    this._name = isChecked ? name : attributeName(name, namespace, undefined);
    this._value = isChecked ? (value as string) : spellValue(value, this);
  }

  override get kind(): "attribute" {
    return "attribute";
  }

  override get parent(): XmlElement | undefined {
    return this._parent as XmlElement | undefined;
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

  get namespaceUri(): string {
    return this._name.namespaceUri;
  }

  get value(): string {
    return this._value;
  }

  /** Reads XML Schema's forms. Anything else throws, as does an integer that would lose digits. */
  get numberValue(): number {
    const text = trimSpace(this._value);
    if (!NUMBER.test(text)) return SPECIAL_NUMBERS.get(text) ?? this.#refuse("is not a number");
    const number = Number(text);
    const losesDigits =
      !Number.isFinite(number) || (/^[+-]?\d+$/.test(text) && BigInt(text) !== BigInt(number));
    return losesDigits
      ? this.#refuse("is too large for a number; use BigInt(attribute.value)")
      : number;
  }

  /** Reads "true", "false", "1" and "0". Anything else throws. */
  get booleanValue(): boolean {
    const text = trimSpace(this._value);
    if (!/^(?:true|false|1|0)$/.test(text)) this.#refuse('is not "true", "false", "1" or "0"');
    return text === "true" || text === "1";
  }

  setValue(value: string | number | boolean | bigint): this {
    willChange(this);
    this._value = spellValue(value, this);
    return this;
  }

  setName(name: string, namespace?: string | XmlNamespace): this {
    willChange(this);
    const renamed = attributeName(name, namespace, this.parent);
    if (this.parent) checkAttributeFits(this.parent, renamed, this);
    const { unresolved } = this._name;
    this._name = unresolved ? { ...renamed, unresolved } : renamed;
    return this;
  }

  override detach(): this {
    this.parent?.removeAttribute(this.name);
    return this;
  }

  /** @internal */
  override _copy(): XmlAttribute {
    return new XmlAttribute(this._name, this._value);
  }

  #refuse(reason: string): never {
    const owner = this.parent ? ` of <${this.parent.name}>` : "";
    throw new TypeError(`the attribute ${this.name}=${quote(this._value)}${owner} ${reason}`);
  }
}

/** A prefix given without its namespace means what it means on `owner`. */
export function attributeName(
  name: string,
  namespace: string | XmlNamespace | undefined,
  owner: XmlElement | undefined,
): XmlName {
  if (/^xmlns(?::|$)/.test(name))
    throw new TypeError(`${name} is a declaration, not an attribute; use declareNamespace`);
  const qualified = qualify(name, namespace, (prefix) =>
    prefix === "" ? "" : owner?.getNamespaceUri(prefix),
  );
  if (qualified.prefix === "" && qualified.namespaceUri !== "") {
    throw new TypeError(`the attribute ${name} needs a prefix to be in a namespace`);
  }
  return qualified;
}

export function spellValue(value: string | number | boolean | bigint, owner: XmlNode): string {
  if (value === Infinity || value === -Infinity) return value > 0 ? "INF" : "-INF";
  const isScalar =
    typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
  return isScalar ? String(value) : owner._checkText(value, "an attribute's value");
}
