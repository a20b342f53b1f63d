import { quote } from "@holdall/core/internal/errors";
import { findDocTypeEnd } from "../dtd/dtd-parser.js";
import {
  NAME,
  WHOLE_NC_NAME,
  WHOLE_QUALIFIED_NAME,
  declaredPrefix,
  explainBadBinding,
  makeName,
} from "../names.js";
import type { Cursor } from "../parser/cursor.js";
import type { Reading, TokenReader } from "../parser/plugins.js";
import { isBlank } from "../white-space.js";
import { DocumentRepairs } from "./document-repairs.js";
import { HEAD_LENGTH, findLateDeclaration } from "./late-declaration.js";
import { matchAt, scanStartTag, type LenientAttribute } from "./lenient-tag.js";
import { TextRepairs } from "./text-repairs.js";

const DECLARATION =
  /<\?xml[ \t\n]+version[ \t\n]*=[ \t\n]*(["'])1\.\d+\1(?:[ \t\n]+encoding[ \t\n]*=[ \t\n]*(["'])[A-Za-z][\w.-]*\2)?(?:[ \t\n]+standalone[ \t\n]*=[ \t\n]*(["'])(?:yes|no)\3)?[ \t\n]*\?>/y;
/** Most tags are like this, and need no mending. */
const PLAIN_TAG = /<[a-z][\w.-]*(?:[ \t\n]+(?!xmlns)[a-z][\w.-]*="[ !#-%'-;=-~]*")*[ \t\n]*\/?>/iy;
/** What the strict parser would not refuse, or not without a trace: odd characters, entities and a prefix. */
const SUSPECT =
  /[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]|&(?!#|(?:amp|lt|gt|quot|apos);)|<xmlns:/g;
const LONGEST_OPENER = "<![CDATA[".length;

/**
 * Where the strict parser cannot go on, cuts off a token and mends it for that parser. A token is taken only when
 * no text to come could change it, so it does not matter where chunks are cut.
 */
export class RecoveringParser {
  readonly #reading: Reading;
  readonly #cursor: Cursor;
  readonly #document: DocumentRepairs;
  readonly #repairs: TextRepairs;
  #isFinal = false;
  #hasBegun = false;
  /** Looking for the end of each further one would take quadratic time. */
  #hasUnclosedDocType = false;
  /** Where the declaration lies that has been read ahead of its turn, counted from the file's start. */
  #declarationAt = -1;

  constructor(tokens: TokenReader) {
    this.#reading = tokens.reading;
    this.#cursor = tokens.reading.window.cursor;
    this.#document = new DocumentRepairs(tokens);
    this.#repairs = new TextRepairs(tokens.reading);
  }

  parse(isFinal: boolean): void {
    this.#isFinal = isFinal;
    if (!(this.#hasBegun ||= this.#begin())) return;
    const cursor = this.#cursor;
    // A tracer is told of a tag's defaults while it is read, so no tag may be merely tried.
    let plainUntil = this.#reading.plugins.isTraced ? Infinity : -1;
    let plainEnd = 0;
    while (!cursor.isAtEnd) {
      if (cursor.position > plainUntil) {
        plainUntil = findSuspect(cursor.text, cursor.position);
        plainEnd =
          cursor.position + cursor.text.slice(cursor.position, plainUntil).lastIndexOf("<");
      }
      if (cursor.position < plainEnd) this.#document.passWellFormed(plainEnd);
      const end = this.#readToken();
      if (end === undefined) return;
      this.#cursor.position = end;
    }
    if (isFinal) this.#document.end();
  }

  /** Reads the declaration, wherever it stands. False if more text is needed. */
  #begin(): boolean {
    const cursor = this.#cursor;
    const start = matchAt(/[\ufeff \t\n]*/y, cursor.text, 0)!.length;
    const isInPlace = matchAt(DECLARATION, cursor.text, start) !== undefined;
    const hasEnough = cursor.text.length > 2 * HEAD_LENGTH && cursor.text.includes(">", start);
    if (!isInPlace && !hasEnough && !this.#isFinal) return false;
    cursor.position = start;
    const at = isInPlace ? start : findLateDeclaration(cursor.text);
    const declaration = at < 0 ? undefined : matchAt(DECLARATION, cursor.text, at);
    if (declaration === undefined) return true;
    this.#document.pass(declaration);
    if (isInPlace) cursor.position += declaration.length;
    else this.#declarationAt = at;
    return true;
  }

  /** Gives the index after the token, or `undefined` if it has not arrived whole. */
  #readToken(): number | undefined {
    const cursor = this.#cursor;
    const { text, position } = cursor;
    if (!this.#isFinal && text.length - position < LONGEST_OPENER) return undefined;
    if (cursor.sees("<!--")) return this.#readComment();
    if (cursor.sees("<?")) return this.#readInstruction();
    const untilDeclaration = this.#declarationAt - this.#reading.window.progress;
    if (untilDeclaration > 0 && /[^ \t\n]/.test(text[position]))
      return this.#readStrayText(position + untilDeclaration);

    if (cursor.sees("<![CDATA[")) return this.#readCData();
    if (!this.#hasUnclosedDocType && matchAt(/<!DOCTYPE/iy, text, position))
      return this.#readDocType();
    if (cursor.sees("</") && matchAt(NAME, text, position + 2)) return this.#readEndTag();
    if (cursor.sees("<") && matchAt(NAME, text, position + 1)) return this.#readStartTag();
    return this.#readText();
  }

  #readText(): number | undefined {
    const { text, position } = this.#cursor;
    const next = text.indexOf("<", position + 1);
    if (next < 0 && !this.#isFinal) return undefined;
    const end = next < 0 ? text.length : next;
    const run = text.slice(position, end);
    const isPadding = this.#document.isAfterRoot && next < 0 && !/[^\0\x1a \t\n]/.test(run);
    if (!this.#document.isInProlog) {
      if (!isPadding) this.#document.content(this.#repairs.text(run, position));
      return end;
    }
    const space = matchAt(/[ \t\n]*/y, text, position)!;
    return space === "" ? this.#readStrayText(end) : position + space.length;
  }

  #readStrayText(end: number): number {
    const { text, position } = this.#cursor;
    const stray = this.#repairs.characters(text.slice(position, end), position);
    this.#document.keepAsComment(stray, "text stands before the root element");
    return end;
  }

  /** What lies between `opener` at the cursor and `closer`, or the end of the file. */
  #readDelimited(
    opener: string,
    closer: string,
    what: string,
  ): [content: string, end: number] | [] {
    const { text, position } = this.#cursor;
    const start = position + opener.length;
    const found = text.indexOf(closer, start);
    if (found < 0 && !this.#isFinal) return [];
    if (found < 0) this.#document.warn(`${what} is not closed, and runs to the end of the file`);
    const content = this.#repairs.characters(
      text.slice(start, found < 0 ? undefined : found),
      start,
    );
    return [content, found < 0 ? text.length : found + closer.length];
  }

  #readComment(): number | undefined {
    const [comment, end] = this.#readDelimited("<!--", "-->", "a comment");
    if (comment === undefined) return undefined;
    const dashes = comment.search(/--|-$/);
    if (dashes >= 0)
      this.#reading.window.warn(
        'a comment holds "--", and is kept',
        this.#cursor.position + "<!--".length + dashes,
      );
    this.#document.comment(comment);
    return end;
  }

  #readCData(): number | undefined {
    const [content, end] = this.#readDelimited("<![CDATA[", "]]>", "a CDATA section");
    if (content === undefined) return undefined;
    if (this.#document.isInProlog)
      this.#document.keepAsComment(content, "text stands before the root element");
    else this.#document.content(`<![CDATA[${content}]]>`);
    return end;
  }

  #readInstruction(): number | undefined {
    const { text, position } = this.#cursor;
    const target = matchAt(NAME, text, position + 2);
    if (target === undefined) return this.#readText();
    const isReadAhead = this.#reading.window.progress === this.#declarationAt;
    const [content, end] = this.#readDelimited("<?", "?>", "a processing instruction");
    if (content === undefined) return undefined;
    const isWellFormed = WHOLE_NC_NAME.test(target) && isBlank(content.charAt(target.length));
    if (isReadAhead)
      this.#document.warn("the XML declaration does not stand at the start of the file");
    else if (/^xml$/i.test(target))
      this.#document.keepAsComment(
        `<?${content}?>`,
        "this declaration is malformed or out of place",
      );
    else if (!isWellFormed)
      this.#document.keepAsComment(`<?${content}?>`, "this processing instruction is malformed");
    else this.#document.instruction(`<?${content}?>`);
    return end;
  }

  #readDocType(): number | undefined {
    const { text, position } = this.#cursor;
    const end = findDocTypeEnd(this.#cursor);
    if (end < 0) return this.#isFinal ? this.#readUnclosedDocType() : undefined;
    if (!this.#cursor.sees("<!DOCTYPE")) this.#document.warn('"DOCTYPE" is not in capitals');
    const start = position + "<!DOCTYPE".length;
    this.#document.docType(`<!DOCTYPE${this.#repairs.characters(text.slice(start, end), start)}`);
    return end;
  }

  #readUnclosedDocType(): number | undefined {
    this.#hasUnclosedDocType = true;
    return this.#readText();
  }

  #readEndTag(): number | undefined {
    const { text, position } = this.#cursor;
    const name = matchAt(NAME, text, position + 2)!;
    const nameEnd = position + 2 + name.length;
    const rest = matchAt(/[^<>]*/y, text, nameEnd)!;
    const end = nameEnd + rest.length;
    if (end === text.length && !this.#isFinal) return undefined;
    const isClosed = text[end] === ">";
    if (!isClosed) this.#document.warn('an end tag lacks its ">"');
    else if (!isBlank(rest))
      this.#document.warn(`${quote(rest.toWellFormed())} is left out of an end tag`);
    this.#document.endTag(mendName(name, true));
    return isClosed ? end + 1 : nameEnd;
  }

  #readStartTag(): number | undefined {
    const { text, position } = this.#cursor;
    const plain = matchAt(PLAIN_TAG, text, position);
    if (plain !== undefined) {
      const isEmpty = plain.endsWith("/>");
      this.#document.startTag(matchAt(NAME, plain, 1)!, plain.slice(0, isEmpty ? -2 : -1), isEmpty);
      return position + plain.length;
    }
    const tag = scanStartTag(text, position, this.#isFinal);
    if (tag === "unfinished") return undefined;
    if (tag === "text") return this.#readText();
    const name = this.#mendName(tag.name, position, true);
    for (const { message, at } of tag.repairs) this.#reading.window.warn(message, at);
    let token = `<${name}`;
    for (const attribute of tag.attributes) {
      const spelled = this.#spellAttribute(attribute);
      // Each value keeps its offset where it can, for the places of the strict parser's warnings.
      const padding =
        attribute.valueStart - attribute.name.length - '="'.length - position - token.length;
      token += " ".repeat(Math.max(1, padding)) + spelled;
    }
    this.#document.startTag(name, token, tag.isEmpty);
    return tag.end;
  }

  #spellAttribute({ name: spelled, start, value, valueStart }: LenientAttribute): string {
    const name = this.#mendName(spelled, start, false);
    const prefix = declaredPrefix(makeName(name, ""));
    const objection =
      prefix !== undefined &&
      !value.includes("&") &&
      explainBadBinding(prefix, value, this.#reading.dtd.isVersion11);
    if (!objection)
      return `${name}="${this.#repairs.text(value, valueStart, true).replaceAll('"', "&quot;")}"`;
    this.#reading.window.warn(`${objection}, so ${name} is left out`, start);
    return "";
  }

  #mendName(spelled: string, at: number, isElement: boolean): string {
    const name = mendName(spelled, isElement);
    if (name !== spelled)
      this.#reading.window.warn(
        `${quote(spelled)} is not a valid name, and is read as ${quote(name)}`,
        at,
      );
    return name;
  }
}

function findSuspect(text: string, start: number): number {
  SUSPECT.lastIndex = start;
  return SUSPECT.exec(text)?.index ?? text.length;
}

function mendName(name: string, isElement: boolean): string {
  const isValid =
    !name.includes(":") ||
    (WHOLE_QUALIFIED_NAME.test(name) && !(isElement && name.startsWith("xmlns:")));
  return isValid ? name : name.replaceAll(":", "_");
}
