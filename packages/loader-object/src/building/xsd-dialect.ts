// Loads late, with the first schema from `holdall types`.
import { quote } from "@holdall/core/internal/errors";
import type { XmlAttributeEvent, XmlName } from "@holdall/xml";
import { NamespaceScope, XMLNS_NAMESPACE, declaredPrefix, isBlank } from "@holdall/xml/internal";
import { heldTo } from "../shape/built-in-types.js";
import { XSI_NAMESPACE, expand, split } from "../shape/expanded-names.js";
import { UNTYPED } from "../shape/from-stored.js";
import { BOOLEAN, Mismatch, QUALIFIED_NAME, excerpt, listSome } from "../shape/scalars.js";
import { allows, textShape, type Field } from "../shape/shape.js";
import { CONTENT_KEY, NIL_KEY, TEXT_KEY, TYPE_KEY } from "../shape/stored-shape.js";
import type { Dialect } from "./dialect.js";
import type { Findings } from "./findings.js";
import type { Frame } from "./frame.js";
import { explainMissing, explainUnexpected } from "./grammar-faults.js";

const XSI_ATTRIBUTE = /^(?:type|nil|schemaLocation|noNamespaceSchemaLocation)$/;
const POSSIBLE_PREFIX = /(?<![\p{L}\d_.-])[\p{L}\d_.-]+(?=:)/gu;

/** Names count by their namespaces, text is kept, and what the grammar does not allow is a problem. */
export class XsdDialect implements Dialect {
  readonly textKey = TEXT_KEY;
  readonly alwaysHasTextKey = false;
  readonly #scope = new NamespaceScope();
  readonly #names = new WeakMap<XmlName, string>();
  readonly resolve = (prefix: string): string | undefined => this.#scope.find(prefix)?.uri;

  constructor(private readonly findings: Findings) {}

  enter(frame: Frame, name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const field = (frame.field = this.#follow(frame, name));
    frame.key = field.key || name.localName;
    frame.tag = field.namespaces ? wildcardKey(frame.parent!, name) : field.tag;
    frame.shape = field.shape;
    frame.isNil = false;
    frame.attributes = attributes;
    if (attributes.some(isSyntax)) this.#applySyntax(frame);

    const { grammar, variants } = frame.shape;
    frame.state = frame.isNil ? undefined : grammar?.start;
    if (!grammar) for (const { name } of frame.attributes) this.attributeKey(frame, name);
    if (grammar?.isAbstract && !(frame.isNil && frame.attributes.length === 0)) {
      const types = listSome([...variants!.byValue.keys()]) || "another type";
      this.findings.report(frame, `its type is abstract, so xsi:type has to name ${types}`);
      frame.shape = UNTYPED.shape;
      frame.state = undefined;
    }
  }

  addText(frame: Frame, text: string): void {
    const { grammar, text: textField } = frame.shape;
    if (!grammar || textField) {
      frame.text = frame.text === undefined ? text : (frame.text as string) + text;
    } else if (grammar.isMixed) {
      const content = frame.get(CONTENT_KEY) as unknown[] | undefined;
      if (typeof content?.at(-1) === "string") content.push((content.pop() as string) + text);
      else if (text !== "" && content) content.push(text);
      else if (text !== "") frame.set(CONTENT_KEY, [text]);
    } else if (!isBlank(text)) {
      this.findings.report(frame, `the text ${excerpt(text.trim())} is unexpected`);
    }
  }

  attributeKey(frame: Frame, name: XmlName): string | undefined {
    const { grammar } = frame.shape;
    const field = grammar?.attributes.get(this.#expand(name));
    if (field) return field.key;
    const { namespaceUri, localName } = name;
    if (namespaceUri === XSI_NAMESPACE && XSI_ATTRIBUTE.test(localName))
      return `@_xsi:${localName}`;
    if (grammar?.anyAttribute && allows(grammar.anyAttribute, namespaceUri))
      return `@_${wildcardKey(frame, name)}`;
    this.findings.report(frame, `the attribute ${name.name} is unexpected`, `@_${localName}`);
    return undefined;
  }

  attributeText(text: string): string {
    return text;
  }

  guessAttribute(frame: Frame, key: string, text: string): unknown {
    if (!key.startsWith("@_xsi:")) this.#keepPrefixes(frame, text);
    return key === NIL_KEY && frame.isNil ? true : text;
  }

  guessIsList(): boolean {
    return false;
  }

  instruction(): undefined {
    return undefined;
  }

  leave(frame: Frame): void {
    const { shape, state } = frame;
    if (state && !state.isFinal) this.findings.report(frame, ...explainMissing(state));
    for (const { isRequired, key, name } of shape.grammar?.attributes.values() ?? []) {
      if (isRequired && frame.get(key) === undefined)
        this.findings.report(frame, `the attribute ${split(name!)[1]} is missing`, key);
    }
    if (shape === UNTYPED.shape) {
      for (const item of (frame.get(CONTENT_KEY) ?? []) as unknown[])
        if (typeof item === "string") this.#keepPrefixes(frame, item);
    }
    this.#scope.leave(frame.depth);
  }

  /** After one fault among an element's children, the rest are taken in any order, so that it is told once. */
  #follow({ parent: given, line }: Frame, name: XmlName): Field {
    const parent = given!;
    const { state, shape } = parent;
    const expanded = this.#expand(name);
    const move = state?.move(expanded);
    if (move) {
      parent.state = move.state;
      return move.field;
    }
    const field = shape.grammar?.elements.get(expanded);
    if (!this.findings.isFull && (state || !shape.grammar)) {
      const [message, key] = state?.comesLater(expanded)
        ? explainMissing(state, expanded)
        : explainUnexpected(state, expanded, field);
      this.findings.report(parent, message, key, line);
    }
    if (field) parent.state = undefined;
    return field ?? UNTYPED;
  }

  /** Takes in the namespace declarations, `xsi:type` and `xsi:nil`. */
  #applySyntax(frame: Frame): void {
    const kept: XmlAttributeEvent[] = [];
    for (const attribute of frame.attributes) {
      const prefix = declaredPrefix(attribute.name);
      if (prefix === undefined) kept.push(attribute);
      else this.#scope.bind(prefix, attribute.value, frame.depth);
    }
    if (frame.field.isAnySimple && kept.some(isXsiType)) frame.shape = UNTYPED.shape;
    frame.attributes = kept.flatMap((attribute) => {
      const { name, value } = attribute;
      if (name.namespaceUri !== XSI_NAMESPACE) return attribute;
      if (name.localName === "type") return { name, value: this.#applyType(frame, value) };
      if (name.localName === "nil")
        return this.#applyNil(frame, value, kept.length) ? attribute : [];
      return attribute;
    });
    // A simple value has no room for them.
    if (!frame.shape.grammar) frame.attributes = frame.attributes.filter((one) => !isSyntax(one));
  }

  /** Gives what stands for the type in the value. */
  #applyType(frame: Frame, text: string): string {
    const name = QUALIFIED_NAME.read(text, this.resolve) as string | Mismatch;
    const { grammar, variants } = frame.shape;
    if (typeof name === "string") {
      if (!grammar) frame.shape = textShape(heldTo(name, frame.shape.scalar!));
      if (!grammar || frame.shape === UNTYPED.shape) return name;
      const type = grammar.types.get(name);
      frame.shape = type?.shape ?? frame.shape;
      if (type) return type.key;
    }
    const known = listSome([...(variants?.byValue.keys() ?? [])]);
    const message =
      name instanceof Mismatch
        ? name.message
        : `${quote(name)} is not a type that this element can have${known && `; expected ${known}`}`;
    this.findings.report(frame, message, TYPE_KEY);
    frame.shape = UNTYPED.shape;
    return text;
  }

  /** Tells whether the attribute stays in the value. It does beside others, for which `null` has no room. */
  #applyNil(frame: Frame, text: string, attributeCount: number): boolean {
    const { field, shape } = frame;
    if (shape === UNTYPED.shape && (field.name === undefined || attributeCount > 1)) return true;
    const isNil = BOOLEAN.read(text, this.resolve);
    if (isNil instanceof Mismatch) this.findings.report(frame, isNil.message, NIL_KEY);
    else if (isNil && !field.isNullable) this.findings.report(frame, "it cannot be nil");
    frame.isNil = isNil === true;
    return frame.isNil && attributeCount > 1;
  }

  /** Untyped text may be a name or an XPath expression, so it takes along the prefixes that it seems to use. */
  #keepPrefixes(frame: Frame, text: string): void {
    if (!text.includes(":")) return;
    for (const [prefix] of text.matchAll(POSSIBLE_PREFIX)) {
      const uri = prefix === "xml" ? undefined : this.resolve(prefix);
      if (uri) frame.set(`@_${expand(XMLNS_NAMESPACE, prefix)}`, uri);
    }
  }

  #expand(name: XmlName): string {
    if (name.namespaceUri === "") return name.localName;
    let expanded = this.#names.get(name);
    if (!expanded) this.#names.set(name, (expanded = expand(name.namespaceUri, name.localName)));
    return expanded;
  }
}

function isSyntax({ name: { namespaceUri } }: XmlAttributeEvent): boolean {
  return namespaceUri === XSI_NAMESPACE || namespaceUri === XMLNS_NAMESPACE;
}

function isXsiType({ name }: XmlAttributeEvent): boolean {
  return name.namespaceUri === XSI_NAMESPACE && name.localName === "type";
}

/** Beside declared names, even one without a namespace has braces, so that the two kinds cannot meet. */
function wildcardKey({ shape }: Frame, { namespaceUri, localName }: XmlName): string {
  return shape === UNTYPED.shape
    ? expand(namespaceUri, localName)
    : `{${namespaceUri}}${localName}`;
}
