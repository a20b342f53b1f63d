import { quote } from "@holdall/core/internal/errors";
import { Char } from "../characters.js";
import type { XmlName } from "../handler.js";
import { declarationName, declaredPrefix, explainBadBinding, intern } from "../names.js";
import type { Cursor } from "./cursor.js";
import { collapseSpaces, type AttributeList } from "./dtd.js";
import { NameTable, type KnownName } from "./name-table.js";
import { NamespaceScope } from "./namespace-scope.js";
import type { Reading, TagFaults, TracingHandler } from "./plugins.js";

interface Attribute {
  name: XmlName;
  value: string;
}

// Cut from a filled array, so that V8 takes it for the same kind as all the others.
const NO_ATTRIBUTES: Attribute[] = [{ name: declarationName(""), value: "" }].slice(1);
/** Up to this many attributes, comparing each pair is faster than a set. */
const MAX_PAIRWISE = 12;

const REFUSALS: TagFaults = {
  undeclaredPrefix(cursor, { name, prefix }) {
    if (prefix === "xmlns") return cursor.fail('an element cannot have the prefix "xmlns"');
    return cursor.fail(`the prefix of ${quote(name)} is not declared; add xmlns:${prefix}="…"`);
  },
  repeatedAttributes: (cursor, _, { name }) =>
    cursor.fail(`the attribute ${quote(name.name)} is given twice`),
};

/** Reads start tags. The result is left in its fields, so that a tag allocates little. */
export class StartTagReader {
  readonly scope = new NamespaceScope();
  attributes = NO_ATTRIBUTES;
  isEmpty = false;
  /** The index after the tag. */
  end = 0;
  readonly #names: NameTable;
  readonly #faults: TagFaults;
  /** Set when the attributes' namespaces cannot be settled until the whole tag is read. */
  #needsResolving = false;

  constructor(
    private readonly reading: Reading,
    private readonly tracer: TracingHandler | undefined,
  ) {
    this.#names = new NameTable(reading.dtd);
    this.#faults = reading.plugins.recovery ?? REFUSALS;
  }

  /** The cursor is at "<", and stays there. */
  read(cursor: Cursor, depth: number): XmlName {
    const { codes } = cursor;
    const element = this.#names.read(
      cursor,
      cursor.position + 1,
      'an element\'s name after "<" (as text, write "&lt;")',
    );
    let position = cursor.position + 1 + element.name.length;
    this.attributes = NO_ATTRIBUTES;
    this.#needsResolving = false;

    let code = codes[position];
    while (code !== Char.Greater && code !== Char.Slash) {
      // Forbidden characters never get this far, so whatever is below "!" is white space.
      if (code > Char.Space) cursor.failExpecting('white space, ">" or "/>"', position);
      do code = codes[++position];
      while (code <= Char.Space);
      if (code === Char.Greater || code === Char.Slash) break;
      position = this.#readAttribute(cursor, position);
      code = codes[position];
    }
    this.isEmpty = code === Char.Slash;
    if (this.isEmpty && codes[++position] !== Char.Greater)
      cursor.failExpecting('">" after "/"', position);
    this.end = position + 1;

    if (element.attributeList !== undefined) this.#applyDeclarations(cursor, element.attributeList);
    if (this.#needsResolving) this.#resolveAttributes(cursor, depth);
    const repeated = this.attributes.length > 1 ? findRepeated(this.attributes) : undefined;
    if (repeated)
      this.attributes = this.#faults.repeatedAttributes(cursor, this.attributes, repeated);
    return (
      this.#resolve(element) ??
      inNamespace(element.unresolved, this.#faults.undeclaredPrefix(cursor, element.unresolved))
    );
  }

  /** Gives the index after the attribute. */
  #readAttribute(cursor: Cursor, start: number): number {
    const { text, codes } = cursor;
    const known = this.#names.read(cursor, start, 'an attribute\'s name or ">"');
    let position = start + known.name.length;
    let code = codes[position];
    while (code <= Char.Space) code = codes[++position];
    if (code !== Char.Equals)
      cursor.failExpecting(`"=" and a value after the attribute ${known.name}`, position);
    do code = codes[++position];
    while (code <= Char.Space);
    const closingQuote = code;
    if (code !== Char.Quote && code !== Char.Apostrophe)
      cursor.failExpecting(`the value of ${known.name} in quotes`, position);

    const valueStart = position + 1;
    do code = codes[++position];
    while (
      code > Char.Less ||
      (code >= Char.Space && code !== closingQuote && code !== Char.Ampersand && code !== Char.Less)
    );

    const isPlain = code === closingQuote;
    const attribute = {
      name: this.#guessName(known),
      value: isPlain ? text.slice(valueStart, position) : "",
    };
    if (this.attributes === NO_ATTRIBUTES) this.attributes = [attribute];
    else this.attributes.push(attribute);
    return isPlain ? position + 1 : this.#readValueWithCare(cursor, valueStart, attribute);
  }

  #readValueWithCare(cursor: Cursor, start: number, attribute: Attribute): number {
    const { entities } = this.reading;
    const tagStart = cursor.position;
    cursor.position = start;
    attribute.value = entities.readAttributeValue(cursor, cursor.text[start - 1]);
    attribute.name = entities.markUnresolved(attribute.name, attribute.value);
    const end = cursor.position;
    cursor.position = tagStart;
    return end;
  }

  /** The guess is right unless this very tag declares a namespace. */
  #guessName(known: KnownName): XmlName {
    if (!known.isDeclaration) {
      const name = known.unresolved.prefix === "" ? known.unresolved : this.#resolve(known);
      if (name !== undefined) return name;
    }
    this.#needsResolving = true;
    return known.unresolved;
  }

  #resolve(known: KnownName): XmlName | undefined {
    if (known.binding.uri === known.resolved.namespaceUri) return known.resolved;
    const binding = this.scope.find(known.unresolved.prefix);
    if (binding?.uri === undefined) return undefined;
    known.binding = binding;
    return (known.resolved = inNamespace(known.unresolved, binding.uri));
  }

  #applyDeclarations(cursor: Cursor, list: AttributeList): void {
    const given = this.attributes;
    const givenCount = given.length;
    for (let index = 0; index < givenCount && list.hasTokenized; index++)
      if (given[index].value.includes(" ")) this.#normalize(given[index], list);

    const { defaults } = list;
    const names =
      givenCount > MAX_PAIRWISE ? new Set(given.map(({ name }) => name.name)) : undefined;
    for (let index = 0; index < defaults.length; index++) {
      const { name, value } = defaults[index];
      if (names ? names.has(name.name) : isAmong(given, givenCount, name.name)) continue;
      this.reading.entities.charge(name.name.length + value.length, cursor, cursor.position);
      if (this.attributes === NO_ATTRIBUTES) this.attributes = [{ name, value }];
      else this.attributes.push({ name, value });
      this.#needsResolving ||= name.prefix !== "" || name.name === "xmlns";
      this.tracer?.definitionApplied?.(name.name, list.definitions.get(name.name)!);
    }
  }

  #normalize(attribute: Attribute, list: AttributeList): void {
    const { name } = attribute;
    const definition = list.definitions.get(name.name);
    if (!definition || definition.type === "CDATA") return;
    const value = collapseSpaces(attribute.value);
    if (value !== attribute.value) this.tracer?.definitionApplied?.(name.name, definition);
    if (name.unresolved) attribute.name = { ...name, unresolved: { ...name.unresolved, value } };
    attribute.value = value;
  }

  #resolveAttributes(cursor: Cursor, depth: number): void {
    let declared: Set<string> | undefined;
    for (const attribute of this.attributes) {
      const prefix = declaredPrefix(attribute.name);
      if (prefix === undefined) continue;
      if (attribute.name.namespaceUri === "") attribute.name = declarationName(prefix);
      if (declared?.has(prefix)) {
        // `recover` keeps the first of a repeated attribute, once it has left out any bad binding.
        if (this.reading.window.isTrying) cursor.fail("a prefix is declared twice");
        continue;
      }
      (declared ??= new Set()).add(prefix);
      const objection = explainBadBinding(prefix, attribute.value, this.reading.dtd.isVersion11);
      if (objection) cursor.fail(objection);
      const uri = (attribute.value = intern(attribute.value));
      // XML 1.1 can take a prefix away again.
      this.scope.bind(prefix, prefix === "" ? uri : uri || undefined, depth);
    }
    for (const attribute of this.attributes) {
      const { name } = attribute;
      if (name.prefix === "" || name.prefix === "xmlns") continue;
      const uri = this.scope.find(name.prefix)?.uri ?? this.#faults.undeclaredPrefix(cursor, name);
      if (uri !== name.namespaceUri) attribute.name = inNamespace(name, uri);
    }
  }
}

function inNamespace(spelled: XmlName, namespaceUri: string): XmlName {
  const { name, prefix, localName, unresolved } = spelled;
  return unresolved ? { ...spelled, namespaceUri } : { name, prefix, localName, namespaceUri };
}

function isAmong(attributes: readonly Attribute[], count: number, name: string): boolean {
  for (let index = 0; index < count; index++) if (attributes[index].name.name === name) return true;
  return false;
}

function findRepeated(attributes: readonly Attribute[]): Attribute | undefined {
  const seen = attributes.length > MAX_PAIRWISE ? new Set<string>() : undefined;
  for (let index = 0; index < attributes.length; index++) {
    const { localName, namespaceUri } = attributes[index].name;
    if (seen) {
      if (seen.size === seen.add(`${localName} ${namespaceUri}`).size) return attributes[index];
      continue;
    }
    for (let earlier = 0; earlier < index; earlier++) {
      const other = attributes[earlier].name;
      if (other.localName === localName && other.namespaceUri === namespaceUri)
        return attributes[index];
    }
  }
  return undefined;
}
