// Loads late, for a document with a DOCTYPE.
import type { XmlDocTypeEvent, XmlHandler, XmlNotation } from "../handler.js";
import { NMTOKEN, makeName } from "../names.js";
import type { Cursor } from "../parser/cursor.js";
import {
  AttributeList,
  collapseSpaces,
  type AttributeDefinition,
  type Declaration,
  type ExternalId,
} from "../parser/dtd.js";
import {
  readCharacterReference,
  readComment,
  readEntityName,
  readProcessingInstruction,
} from "../parser/markup.js";
import type { Origin, Reading } from "../parser/plugins.js";
import { normalizeSpace } from "../white-space.js";
import { readContentSpec } from "./content-model.js";

const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", "<!--": "-->", "<?": "?>" };

/** The index after the DOCTYPE at the cursor, or -1 if it has not arrived whole. */
export function findDocTypeEnd({ text, position }: Pick<Cursor, "text" | "position">): number {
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
  #depthInEntities = 0;

  /** Only outside the document may a parameter entity stand in an entity's value; `expandInValue` then reads it. */
  constructor(
    private readonly reading: Reading,
    private readonly handler: XmlHandler,
    private readonly expandInValue?: (cursor: Cursor, read: (inner: Cursor) => void) => void,
  ) {}

  readDocType(cursor: Cursor): XmlDocTypeEvent {
    const { dtd, plugins } = this.reading;
    const origin = { reference: "the DTD", from: cursor, start: cursor.position };
    cursor.expect("<!DOCTYPE");
    cursor.expectSpace();
    const name = cursor.readQualifiedName("the root element's name");
    const id = cursor.skipSpace() ? readExternalId(cursor) : undefined;
    dtd.mayHideDeclarations = id !== undefined;
    dtd.isPartlyUnread = id !== undefined && !plugins.externals;
    dtd.isXhtml = /\bXHTML\b/i.test(id?.publicId ?? "");

    let internalSubset: string | undefined;
    cursor.skipSpace();
    if (cursor.take("[")) {
      const start = cursor.position;
      this.#intSubset(cursor);
      internalSubset = cursor.text.slice(start, cursor.position);
      cursor.expect("]");
    }
    endDeclaration(cursor);
    plugins.externals?.finishDtd(id, origin, this.reading, this.handler, internalSubset);
    return { name, publicId: id?.publicId, systemId: id?.systemId, internalSubset };
  }

  readMarkupDecl(cursor: Cursor): void {
    const isExternal = this.expandInValue !== undefined || this.#depthInEntities > 0;
    const declaration = { place: cursor.faults.placeAt(cursor.position), isExternal };
    if (cursor.sees("<!--")) readComment(cursor);
    else if (cursor.sees("<?")) this.#pi(cursor);
    else if (cursor.take("<!ELEMENT")) this.#elementDecl(cursor, declaration);
    else if (cursor.take("<!ATTLIST")) this.#attlistDecl(cursor, declaration);
    else if (cursor.take("<!ENTITY")) this.#entityDecl(cursor, declaration);
    else if (cursor.take("<!NOTATION")) this.#notationDecl(cursor, declaration);
    else cursor.failExpecting("an ELEMENT, ATTLIST, ENTITY or NOTATION declaration");
  }

  #intSubset(cursor: Cursor): void {
    for (cursor.skipSpace(); !cursor.isAtEnd && !cursor.sees("]"); cursor.skipSpace()) {
      if (cursor.sees("%")) this.#peReference(cursor);
      else this.readMarkupDecl(cursor);
    }
  }

  #pi(cursor: Cursor): void {
    const { target, data } = readProcessingInstruction(cursor);
    this.handler.dtdProcessingInstruction?.(target, data);
  }

  #peReference(cursor: Cursor): void {
    const { dtd, entities, plugins } = this.reading;
    const origin = readParameterReference(cursor);
    const { reference, start } = origin;
    const entity = dtd.parameterEntities.get(reference.slice(1, -1));
    dtd.mayHideDeclarations = true;
    if (!entity && dtd.isStandalone) cursor.fail(`the entity ${reference} is not declared`, start);

    if (entity?.text !== undefined) {
      this.#depthInEntities++;
      entities.expand(origin, entity.text, (inner) => {
        this.#intSubset(inner);
        if (!inner.isAtEnd) inner.failExpecting("a declaration");
      });
      this.#depthInEntities--;
    } else if (entity && plugins.externals) {
      plugins.externals.readParameterEntity(entity.id!, origin, this.reading, this.handler);
    } else {
      dtd.isPartlyUnread ||= entity !== undefined;
      dtd.ignoresDeclarations = !dtd.isStandalone && !plugins.externals;
      const cause = dtd.isPartlyUnread
        ? "`external` reads the DTD's other files"
        : "the DTD does not declare it";
      cursor.faults.warn(`the entity ${reference} stays unresolved: ${cause}`, start);
    }
  }

  #elementDecl(cursor: Cursor, declaration: Declaration): void {
    const { elements } = this.reading.dtd;
    cursor.expectSpace();
    const name = cursor.readQualifiedName("an element's name");
    cursor.expectSpace();
    const start = cursor.position;
    readContentSpec(cursor);
    if (elements.has(name)) this.#noteRepeated(`the element <${name}>`, declaration);
    else elements.set(name, { ...declaration, content: cursor.text.slice(start, cursor.position) });
    endDeclaration(cursor);
  }

  #attlistDecl(cursor: Cursor, declaration: Declaration): void {
    cursor.expectSpace();
    const element = cursor.readQualifiedName("an element's name");
    while (cursor.skipSpace() && !cursor.sees(">")) this.#attDef(cursor, element, declaration);
    cursor.expect(">");
  }

  #attDef(cursor: Cursor, element: string, { place, isExternal }: Declaration): void {
    const { dtd, entities } = this.reading;
    const name = cursor.readQualifiedName("an attribute's name");
    cursor.expectSpace();
    const { type, choices } = readAttType(cursor);
    cursor.expectSpace();
    const presence = cursor.match(
      /#(?:REQUIRED|IMPLIED|FIXED)/y,
    ) as AttributeDefinition["presence"];
    if (presence === "#FIXED") cursor.expectSpace();
    const asRead =
      presence && presence !== "#FIXED"
        ? undefined
        : entities.readAttributeValue(
            cursor,
            cursor.readOpeningQuote("#REQUIRED, #IMPLIED or a default"),
          );

    const list = dtd.attributeLists.get(element) ?? new AttributeList();
    if (dtd.ignoresDeclarations || list.definitions.has(name)) return;
    const value = asRead && type !== "CDATA" ? collapseSpaces(asRead) : asRead;
    dtd.attributeLists.set(element, list);
    list.definitions.set(name, { place, isExternal, type, choices, presence, value });
    list.hasTokenized ||= type !== "CDATA";
    if (value !== undefined)
      list.defaults.push({
        name: entities.markUnresolved(makeName(name, ""), asRead!, value),
        value,
      });
  }

  #entityDecl(cursor: Cursor, declaration: Declaration): void {
    const { dtd } = this.reading;
    cursor.expectSpace();
    const isParameter = cursor.take("%");
    if (isParameter) cursor.expectSpace();
    const name = cursor.readNameWithoutColon("an entity's name");
    cursor.expectSpace();
    const id = readExternalId(cursor);
    const text = id
      ? undefined
      : this.#entityValue(cursor, cursor.readOpeningQuote("SYSTEM, PUBLIC or the entity's value"));
    let notation: string | undefined;
    if (id && !isParameter && cursor.skipSpace() && cursor.take("NDATA")) {
      cursor.expectSpace();
      notation = cursor.readNameWithoutColon("a notation's name");
    }
    endDeclaration(cursor);

    const declared = isParameter ? dtd.parameterEntities : dtd.generalEntities;
    if (!dtd.ignoresDeclarations && !declared.has(name))
      declared.set(name, { ...declaration, text, id, notation });
  }

  /** Character references are replaced now, and entity references when the entity is used. */
  #entityValue(cursor: Cursor, closingQuote: string | undefined): string {
    let value = "";
    while (closingQuote ? !cursor.take(closingQuote) : !cursor.isAtEnd) {
      if (cursor.isAtEnd) cursor.faults.failCutOff("inside an entity's value");
      if (cursor.sees("&#")) value += readCharacterReference(cursor, this.reading.dtd.isVersion11);
      else if (cursor.sees("&")) value += `&${readEntityName(cursor)};`;
      else if (!cursor.sees("%")) value += cursor.match(/[^%&"']+|["']/y)!;
      else if (this.expandInValue)
        this.expandInValue(cursor, (inner) => (value += this.#entityValue(inner, undefined)));
      else cursor.fail('in the internal subset, an entity\'s value cannot hold "%": write "&#37;"');
    }
    return value;
  }

  #notationDecl(cursor: Cursor, declaration: Declaration): void {
    const { notations } = this.reading.dtd;
    cursor.expectSpace();
    const name = cursor.readNameWithoutColon("a notation's name");
    cursor.expectSpace();
    const id = readIdentifiers(cursor, true) ?? cursor.failExpecting("SYSTEM or PUBLIC");
    endDeclaration(cursor);
    if (notations.has(name)) this.#noteRepeated(`the notation ${name}`, declaration);
    notations.add(name);
    this.handler.notation?.({ name, ...id });
  }

  #noteRepeated(what: string, { place }: Declaration): void {
    this.reading.dtd.problems.push({ place, message: `${what} is declared twice` });
  }
}

/** The cursor is at "%". */
export function readParameterReference(cursor: Cursor): Origin {
  const start = cursor.position++;
  const name = cursor.readNameWithoutColon("a parameter entity's name");
  cursor.expect(";");
  return { reference: `%${name};`, from: cursor, start };
}

function readExternalId(cursor: Cursor): ExternalId | undefined {
  const id = readIdentifiers(cursor, false);
  return id && { publicId: id.publicId, systemId: id.systemId!, base: cursor.faults.resourceName };
}

function endDeclaration(cursor: Cursor): void {
  cursor.skipSpace();
  cursor.expect(">");
}

function readIdentifiers(
  cursor: Cursor,
  mayBePublicOnly: boolean,
): Omit<XmlNotation, "name"> | undefined {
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

function readAttType(cursor: Cursor): Pick<AttributeDefinition, "type" | "choices"> {
  const keyword = cursor.match(/CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION/y);
  if (keyword === "NOTATION") cursor.expectSpace();
  else if (keyword) return { type: keyword, choices: undefined };

  if (!cursor.take("(")) cursor.failExpecting("an attribute type");
  const choices: string[] = [];
  do {
    cursor.skipSpace();
    if (keyword) choices.push(cursor.readNameWithoutColon("a notation's name"));
    else
      choices.push(cursor.match(NMTOKEN) ?? cursor.failExpecting("one of the attribute's values"));
    cursor.skipSpace();
  } while (cursor.take("|"));
  cursor.expect(")");
  return { type: keyword ?? "enumeration", choices };
}
