import { quote } from "@holdall/core/internal/errors";
import { Char } from "../characters.js";
import type { XmlName } from "../handler.js";
import { declarationName, declaredPrefix, explainBadBinding } from "../names.js";
import type { Cursor } from "./cursor.js";
import { collapseSpaces, type AttributeList, type Dtd } from "./dtd.js";
import type { Entities } from "./entities.js";
import { NameTable, type KnownName } from "./name-table.js";
import { NamespaceScope } from "./namespace-scope.js";

interface Attribute {
  name: XmlName;
  value: string;
}

// Cut from a filled array, so that V8 takes it for the same kind as all the others.
const NO_ATTRIBUTES: Attribute[] = [{ name: declarationName(""), value: "" }].slice(1);
/** Up to this many attributes, comparing each pair is faster than a set. */
const MAX_PAIRWISE = 12;

/** Reads start tags. The result is left in its fields, so that a tag allocates little. */
export class StartTagReader {
  readonly scope = new NamespaceScope();
  attributes = NO_ATTRIBUTES;
  isEmpty = false;
  /** The index after the tag. */
  end = 0;
  readonly #names: NameTable;
  /** Set when the attributes' namespaces cannot be settled until the whole tag is read. */
  #needsResolving = false;

  constructor(
    dtd: Dtd,
    private readonly entities: Entities,
  ) {
    this.#names = new NameTable(dtd);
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
    if (this.attributes.length > 1) refuseDuplicates(cursor, this.attributes);
    return this.#resolve(element) ?? failUndeclared(cursor, element.unresolved);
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

    let value: string;
    if (code === closingQuote) {
      value = text.slice(valueStart, position++);
    } else {
      const tagStart = cursor.position;
      cursor.position = valueStart;
      value = this.entities.readAttributeValue(cursor, text[valueStart - 1]);
      position = cursor.position;
      cursor.position = tagStart;
    }

    const attribute = { name: this.#guessName(known), value };
    if (this.attributes === NO_ATTRIBUTES) this.attributes = [attribute];
    else this.attributes.push(attribute);
    return position;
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
    if (list.hasTokenized) {
      for (const attribute of given) {
        if (list.isTokenized.get(attribute.name.name))
          attribute.value = collapseSpaces(attribute.value);
      }
    }
    if (list.defaults.length === 0) return;
    const givenNames = new Set(given.map(({ name }) => name.name));
    const added = list.defaults.filter(({ name }) => !givenNames.has(name.name));
    for (const { name, value } of added)
      this.entities.charge(name.name.length + value.length, cursor, cursor.position);
    this.attributes = given.concat(added.map(({ name, value }) => ({ name, value })));
    this.#needsResolving = true;
  }

  #resolveAttributes(cursor: Cursor, depth: number): void {
    for (const attribute of this.attributes) {
      const prefix = declaredPrefix(attribute.name);
      if (prefix === undefined) continue;
      const objection = explainBadBinding(prefix, attribute.value);
      if (objection) cursor.fail(objection);
      if (attribute.name.namespaceUri === "") attribute.name = declarationName(prefix);
      this.scope.bind(prefix, attribute.value, depth);
    }
    for (const attribute of this.attributes) {
      const { name } = attribute;
      if (name.prefix === "" || name.prefix === "xmlns") continue;
      const uri = this.scope.find(name.prefix)?.uri ?? failUndeclared(cursor, name);
      if (uri !== name.namespaceUri) attribute.name = inNamespace(name, uri);
    }
  }
}

function inNamespace({ name, prefix, localName }: XmlName, namespaceUri: string): XmlName {
  return { name, prefix, localName, namespaceUri };
}

function failUndeclared(cursor: Cursor, { name, prefix }: XmlName): never {
  if (prefix === "xmlns") return cursor.fail('an element cannot have the prefix "xmlns"');
  return cursor.fail(`the prefix of ${quote(name)} is not declared; add xmlns:${prefix}="…"`);
}

function refuseDuplicates(cursor: Cursor, attributes: readonly Attribute[]): void {
  const seen = attributes.length > MAX_PAIRWISE ? new Set<string>() : undefined;
  for (let index = 0; index < attributes.length; index++) {
    const { name, localName, namespaceUri } = attributes[index].name;
    let isRepeated = false;
    if (seen) {
      isRepeated = seen.size === seen.add(`${localName} ${namespaceUri}`).size;
    } else {
      for (let earlier = 0; earlier < index; earlier++) {
        const other = attributes[earlier].name;
        isRepeated ||= other.localName === localName && other.namespaceUri === namespaceUri;
      }
    }
    if (isRepeated) cursor.fail(`the attribute ${quote(name)} is given twice`);
  }
}
