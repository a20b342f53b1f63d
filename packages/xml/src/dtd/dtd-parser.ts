import type { XmlDocTypeEvent, XmlHandler, XmlNotation } from "../handler.js";
import { NMTOKEN, makeName } from "../names.js";
import { normalizeSpace } from "../white-space.js";
import { readContentSpec } from "./content-model.js";
import type { Cursor } from "../reader/cursor.js";
import { AttributeList, collapseSpaces, type Dtd } from "../reader/dtd.js";
import type { Entities } from "../reader/entities.js";
import {
  readCharacterReference,
  readComment,
  readEntityName,
  readProcessingInstruction,
} from "../reader/markup.js";

type ExternalId = Omit<XmlNotation, "name">;

const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", "<!--": "-->", "<?": "?>" };

/** The index after the DOCTYPE at the cursor, or -1 if it has not arrived whole. */
export function findDocTypeEnd({ text, position }: Cursor): number {
  const landmark = /["'[\]>]|<!--|<\?/g;
  landmark.lastIndex = position;
  let isInSubset = false;
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    const [found] = match;
    if (found === ">" && !isInSubset) return landmark.lastIndex;
    if (found === "[" || found === "]") isInSubset = found === "[";
    const closer = CLOSERS[found];
    if (!closer) continue;
    const end = text.indexOf(closer, landmark.lastIndex);
    if (end < 0) break;
    landmark.lastIndex = end + closer.length;
  }
  return -1;
}

/** The `doctypedecl` production. Methods are named after the productions of XML 1.0. */
export class DtdParser {
  /** After an entity that was not read, a declaration may have been overridden (section 5.1). */
  #ignoresDeclarations = false;

  constructor(
    private readonly dtd: Dtd,
    private readonly entities: Entities,
    private readonly handler: XmlHandler,
  ) {}

  readDocType(cursor: Cursor): XmlDocTypeEvent {
    cursor.expect("<!DOCTYPE");
    cursor.expectSpace();
    const name = cursor.readQualifiedName("the root element's name");
    const { publicId, systemId } = (cursor.skipSpace() && readExternalId(cursor, false)) || {};
    this.dtd.mayHideDeclarations = systemId !== undefined;
    this.dtd.isXhtml = /\bXHTML\b/i.test(publicId ?? "");

    let internalSubset: string | undefined;
    cursor.skipSpace();
    if (cursor.take("[")) {
      const start = cursor.position;
      this.#intSubset(cursor);
      internalSubset = cursor.text.slice(start, cursor.position);
      cursor.expect("]");
    }
    endDeclaration(cursor);
    return { name, publicId, systemId, internalSubset };
  }

  #intSubset(cursor: Cursor): void {
    for (cursor.skipSpace(); !cursor.isAtEnd && !cursor.sees("]"); cursor.skipSpace()) {
      if (cursor.sees("%")) this.#peReference(cursor);
      else if (cursor.sees("<!--")) readComment(cursor);
      else if (cursor.sees("<?")) this.#pi(cursor);
      else if (cursor.take("<!ELEMENT")) this.#elementDecl(cursor);
      else if (cursor.take("<!ATTLIST")) this.#attlistDecl(cursor);
      else if (cursor.take("<!ENTITY")) this.#entityDecl(cursor);
      else if (cursor.take("<!NOTATION")) this.#notationDecl(cursor);
      else cursor.failExpecting("an ELEMENT, ATTLIST, ENTITY or NOTATION declaration");
    }
  }

  #pi(cursor: Cursor): void {
    const { target, data } = readProcessingInstruction(cursor);
    this.handler.dtdProcessingInstruction?.(target, data);
  }

  #peReference(cursor: Cursor): void {
    const start = cursor.position++;
    const name = cursor.readNameWithoutColon("a parameter entity's name");
    cursor.expect(";");
    this.dtd.mayHideDeclarations = true;
    const entity = this.dtd.parameterEntities.get(name);
    if (!entity && this.dtd.isStandalone)
      cursor.fail(`the entity %${name}; is not declared`, start);
    if (entity?.text === undefined) {
      this.#ignoresDeclarations = !this.dtd.isStandalone;
      return;
    }
    this.entities.expand(`%${name};`, entity.text, cursor, start, (inner) => {
      this.#intSubset(inner);
      if (!inner.isAtEnd) inner.failExpecting("a declaration");
    });
  }

  #elementDecl(cursor: Cursor): void {
    cursor.expectSpace();
    cursor.readQualifiedName("an element's name");
    cursor.expectSpace();
    readContentSpec(cursor);
    endDeclaration(cursor);
  }

  #attlistDecl(cursor: Cursor): void {
    cursor.expectSpace();
    const element = cursor.readQualifiedName("an element's name");
    while (cursor.skipSpace() && !cursor.sees(">")) this.#attDef(cursor, element);
    cursor.expect(">");
  }

  #attDef(cursor: Cursor, element: string): void {
    const name = cursor.readQualifiedName("an attribute's name");
    cursor.expectSpace();
    const isTokenized = readAttType(cursor) !== "CDATA";
    cursor.expectSpace();
    const value = this.#defaultDecl(cursor);

    const list = this.dtd.attributeLists.get(element) ?? new AttributeList();
    if (this.#ignoresDeclarations || list.isTokenized.has(name)) return;
    this.dtd.attributeLists.set(element, list);
    list.isTokenized.set(name, isTokenized);
    list.hasTokenized ||= isTokenized;
    if (value !== undefined)
      list.defaults.push({
        name: makeName(name, ""),
        value: isTokenized ? collapseSpaces(value) : value,
      });
  }

  #defaultDecl(cursor: Cursor): string | undefined {
    if (cursor.take("#REQUIRED") || cursor.take("#IMPLIED")) return undefined;
    if (cursor.take("#FIXED")) cursor.expectSpace();
    return this.entities.readAttributeValue(
      cursor,
      cursor.readOpeningQuote("#REQUIRED, #IMPLIED or a default"),
    );
  }

  #entityDecl(cursor: Cursor): void {
    cursor.expectSpace();
    const isParameter = cursor.take("%");
    if (isParameter) cursor.expectSpace();
    const name = cursor.readNameWithoutColon("an entity's name");
    cursor.expectSpace();
    const text = readExternalId(cursor, false) ? undefined : readEntityValue(cursor);
    const isUnparsed =
      text === undefined && !isParameter && cursor.skipSpace() && cursor.take("NDATA");
    if (isUnparsed) {
      cursor.expectSpace();
      cursor.readNameWithoutColon("a notation's name");
    }
    endDeclaration(cursor);

    const declared = isParameter ? this.dtd.parameterEntities : this.dtd.generalEntities;
    if (!this.#ignoresDeclarations && !declared.has(name)) declared.set(name, { text, isUnparsed });
  }

  #notationDecl(cursor: Cursor): void {
    cursor.expectSpace();
    const name = cursor.readNameWithoutColon("a notation's name");
    cursor.expectSpace();
    const id = readExternalId(cursor, true) ?? cursor.failExpecting("SYSTEM or PUBLIC");
    endDeclaration(cursor);
    this.handler.notation?.({ name, ...id });
  }
}

function endDeclaration(cursor: Cursor): void {
  cursor.skipSpace();
  cursor.expect(">");
}

function readExternalId(cursor: Cursor, mayBePublicOnly: boolean): ExternalId | undefined {
  const keyword = cursor.match(/SYSTEM|PUBLIC/y);
  if (!keyword) return undefined;
  cursor.expectSpace();
  if (keyword === "SYSTEM") return { systemId: cursor.readQuoted("a system identifier") };

  const start = cursor.position;
  const literal = cursor.readQuoted("a public identifier");
  if (/[^\w \r\n'()+,./:=?;!*#@$%-]/.test(literal))
    cursor.fail("the public identifier holds a character that it may not", start);
  const publicId = normalizeSpace(literal);
  const hasSpace = cursor.skipSpace();
  if (mayBePublicOnly && cursor.sees(">")) return { publicId };
  if (!hasSpace) cursor.failExpecting("white space and a system identifier");
  return { publicId, systemId: cursor.readQuoted("a system identifier") };
}

function readAttType(cursor: Cursor): string {
  const keyword = cursor.match(/CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION/y);
  if (keyword === "NOTATION") cursor.expectSpace();
  else if (keyword) return keyword;

  if (!cursor.take("(")) cursor.failExpecting("an attribute type");
  do {
    cursor.skipSpace();
    if (keyword) cursor.readNameWithoutColon("a notation's name");
    else if (!cursor.match(NMTOKEN)) cursor.failExpecting("one of the attribute's values");
    cursor.skipSpace();
  } while (cursor.take("|"));
  cursor.expect(")");
  return keyword ?? "enumeration";
}

/** Character references are replaced now, and entity references when the entity is used. */
function readEntityValue(cursor: Cursor): string {
  const closingQuote = cursor.readOpeningQuote("SYSTEM, PUBLIC or the entity's value");
  let value = "";
  while (!cursor.take(closingQuote)) {
    if (cursor.isAtEnd) cursor.faults.failCutOff("inside an entity's value");
    if (cursor.sees("%"))
      cursor.fail('in the internal subset, an entity\'s value cannot hold "%": write "&#37;"');
    if (cursor.sees("&#")) value += readCharacterReference(cursor);
    else if (cursor.sees("&")) value += `&${readEntityName(cursor)};`;
    else value += cursor.match(/[^%&"']+|["']/y)!;
  }
  return value;
}
