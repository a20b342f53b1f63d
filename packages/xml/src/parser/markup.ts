import { quote } from "@holdall/core/internal/errors";
import { Char, codePointLabel, isXmlCharacter } from "../characters.js";
import type { XmlDeclaration } from "../handler.js";
import { NAME } from "../names.js";
import type { Cursor } from "./cursor.js";

/** Whether enough of the token at the cursor has arrived to read it or to refuse it. */
export function isTokenWhole(cursor: Cursor): boolean {
  const { text, position } = cursor;
  if (cursor.sees("<?")) return text.includes("?>", position + 2);
  if (cursor.sees("<![CDATA[")) return text.includes("]]>", position + 9);
  if (cursor.sees("<!--")) {
    const dashes = text.indexOf("--", position + 4);
    return dashes >= 0 && dashes + 2 < text.length;
  }
  if (cursor.sees("<!")) return text.length - position >= "<![CDATA[".length;

  // No tag may hold "<", so the next one settles the matter.
  if (text.includes("<", position + 1)) return true;
  for (let index = position; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === Char.Greater) return true;
    if (code === Char.Quote || code === Char.Apostrophe)
      index = text.indexOf(text[index], index + 1);
    if (index < 0) break;
  }
  return false;
}

export function readComment(cursor: Cursor): string {
  cursor.position += "<!--".length;
  const comment = cursor.readUntil("--", "a comment");
  if (cursor.isAtEnd) cursor.faults.failCutOff("inside a comment");
  if (!cursor.take(">")) cursor.fail('a comment cannot hold "--"', cursor.position - 2);
  return comment;
}

export function readProcessingInstruction(cursor: Cursor): { target: string; data: string } {
  const start = cursor.position;
  cursor.position += "<?".length;
  const target = cursor.readNameWithoutColon("a processing instruction's target");
  if (!cursor.text.includes("?>", cursor.position)) cursor.faults.failCutOff('before "?>"');
  if (target === "xml")
    cursor.fail("the XML declaration may only stand at the very start of the file", start);
  if (target.toLowerCase() === "xml")
    cursor.fail(`the target ${quote(target)} is reserved; a declaration begins "<?xml"`, start);
  if (cursor.take("?>")) return { target, data: "" };
  cursor.expectSpace();
  return { target, data: cursor.readUntil("?>", "a processing instruction") };
}

/** `undefined` if the cursor is at something else. */
export function readXmlDeclaration(cursor: Cursor): XmlDeclaration | undefined {
  if (!cursor.match(/<\?xml(?=[ \t\n])/y)) return undefined;
  if (!cursor.text.includes("?>", cursor.position))
    cursor.faults.failCutOff('before the declaration\'s "?>"');
  const version =
    readPseudoAttribute(cursor, "version", /1\.\d+/y) ??
    cursor.fail('the declaration must begin with version="1.0"');
  const encoding = readPseudoAttribute(cursor, "encoding", /[A-Za-z][\w.-]*/y);
  const standalone = readPseudoAttribute(cursor, "standalone", /yes|no/y);
  cursor.skipSpace();
  if (!cursor.take("?>")) cursor.failExpecting('"?>" to end the declaration');
  return {
    version,
    encoding,
    standalone: standalone === undefined ? undefined : standalone === "yes",
  };
}

export function readPseudoAttribute(
  cursor: Cursor,
  name: string,
  form: RegExp,
): string | undefined {
  const start = cursor.position;
  if (!(cursor.skipSpace() && cursor.take(name))) {
    cursor.position = start;
    return undefined;
  }
  cursor.skipSpace();
  cursor.expect("=");
  cursor.skipSpace();
  const closingQuote = cursor.readOpeningQuote(`the ${name}`);
  const value = cursor.match(form);
  if (value === undefined || !cursor.take(closingQuote))
    cursor.fail(`the declaration's ${name} is not valid`);
  return value;
}

/** The cursor is at "&#". */
export function readCharacterReference(cursor: Cursor, isVersion11: boolean): string {
  const start = cursor.position;
  const reference = cursor.match(/&#(?:\d+|x[\da-fA-F]+);/y);
  if (!reference) {
    if (cursor.match(/&#\w*$/y)) cursor.faults.failCutOff("inside a character reference");
    return cursor.fail('a character reference looks like "&#233;" or "&#xE9;"');
  }
  const code =
    reference[2] === "x" ? parseInt(reference.slice(3), 16) : parseInt(reference.slice(2), 10);
  if (!isXmlCharacter(code, isVersion11))
    cursor.fail(`this reference names ${codePointLabel(code)}, which is not allowed in XML`, start);
  return String.fromCodePoint(code);
}

/** The cursor is at "&". */
export function readEntityName(cursor: Cursor): string {
  const start = cursor.position++;
  const name = cursor.match(NAME);
  if (cursor.isAtEnd) cursor.faults.failCutOff('after "&"');
  if (name === undefined || !cursor.take(";"))
    return cursor.fail('a bare "&" must be written "&amp;"', start);
  if (name.includes(":"))
    cursor.fail(`an entity's name cannot hold a colon, as ${quote(name)} does`, start);
  return name;
}
