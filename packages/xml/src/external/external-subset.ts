import { DtdParser, readParameterReference } from "../dtd/dtd-parser.js";
import type { XmlHandler } from "../handler.js";
import { Cursor, faultsWithin } from "../parser/cursor.js";
import type { ExternalId } from "../parser/dtd.js";
import { cursorIn } from "../parser/entities.js";
import type { Origin, Reading } from "../parser/plugins.js";

/** A parameter entity that was entered inside a declaration or a section's keyword. */
interface Input {
  readonly cursor: Cursor;
  readonly origin?: Origin;
}

/**
 * The `extSubsetDecl` production. Out here a parameter entity may stand inside a declaration, so each
 * declaration is gathered into one text before `DtdParser` reads it.
 */
export class ExternalSubsetParser {
  readonly #declarations: DtdParser;
  #inputs: Input[] = [];

  /** `open` gives no text for a file that has yet to be loaded. */
  constructor(
    private readonly reading: Reading,
    handler: XmlHandler,
    private readonly open: (id: ExternalId, origin: Origin) => Cursor,
  ) {
    this.#declarations = new DtdParser(reading, handler, (cursor, read) =>
      this.#expand(cursor, read),
    );
  }

  /** Reads to the end of the text, which must hold whole declarations and sections. */
  read(cursor: Cursor): void {
    const outer = this.#inputs;
    this.#inputs = [{ cursor }];
    /** For each open INCLUDE section, the text in which it began. */
    const sections: Cursor[] = [];
    for (let at = this.#skipSpace(); !at.isAtEnd; at = this.#skipSpace()) {
      if (at.sees("%")) this.#expand(at, (inner) => this.read(inner));
      else if (at.take("<![")) this.#conditionalSect(at, sections);
      else if (sections.length > 0 && at.take("]]>"))
        this.#checkNesting(sections.pop()!, "a conditional section");
      else if (at.sees("<!") && !at.sees("<!--")) this.#markupDecl(at);
      else this.#declarations.readMarkupDecl(at);
    }
    if (sections.length > 0) cursor.faults.failCutOff("inside a conditional section");
    this.#inputs = outer;
  }

  get #cursor(): Cursor {
    return this.#inputs.at(-1)!.cursor;
  }

  #markupDecl(first: Cursor): void {
    const start = first.position;
    const groups: Cursor[] = [];
    let text = "";
    let isInOnePiece = true;
    for (let cursor = first; ; cursor = this.#cursor) {
      text += cursor.match(/[^"'%()>]+/y) ?? "";
      if (cursor.isAtEnd ? this.#leave() : this.#enter()) {
        text += " ";
        isInOnePiece = false;
        continue;
      }
      if (cursor.isAtEnd) cursor.faults.failCutOff("inside a declaration");
      const character = cursor.text[cursor.position++];
      text += character;
      if (character === ">") break;
      if (character === "(") groups.push(cursor);
      else if (character === ")") this.#checkNesting(groups.pop() ?? cursor, "a group");
      else if (character !== "%") text += cursor.readUntil(character, "a quoted value") + character;
    }
    this.#checkNesting(first, "a declaration");
    if (isInOnePiece) first.position = start;
    this.#declarations.readMarkupDecl(
      isInOnePiece
        ? first
        : new Cursor(
            text,
            faultsWithin(first.faults, () => start),
          ),
    );
  }

  #conditionalSect(first: Cursor, sections: Cursor[]): void {
    const keyword =
      this.#skipToToken().match(/INCLUDE|IGNORE/y) ??
      this.#cursor.failExpecting("INCLUDE or IGNORE");
    this.#skipToToken().expect("[");
    this.#checkNesting(first, "a conditional section");
    if (keyword === "INCLUDE") return void sections.push(first);

    const landmark = /<!\[|\]\]>/g;
    for (let depth = 1; depth > 0;) {
      const cursor = this.#cursor;
      landmark.lastIndex = cursor.position;
      const found = landmark.exec(cursor.text);
      cursor.position = found ? landmark.lastIndex : cursor.text.length;
      if (found) depth += found[0] === "]]>" ? -1 : 1;
      else if (!this.#leave()) cursor.faults.failCutOff("inside a conditional section");
    }
  }

  #skipSpace(): Cursor {
    do this.#cursor.skipSpace();
    while (this.#cursor.isAtEnd && this.#leave());
    return this.#cursor;
  }

  #skipToToken(): Cursor {
    do this.#skipSpace();
    while (this.#enter());
    return this.#cursor;
  }

  /** False if no reference is at the cursor. */
  #enter(): boolean {
    const { text, position } = this.#cursor;
    if (text[position] !== "%" || /^[ \t\n\r%]?$/.test(text.charAt(position + 1))) return false;
    const origin = readParameterReference(this.#cursor);
    this.#inputs.push({ cursor: this.#open(origin), origin });
    return true;
  }

  /** False at the end of the text that `read` was given. */
  #leave(): boolean {
    if (this.#inputs.length === 1) return false;
    this.reading.entities.leave(this.#inputs.pop()!.origin!);
    return true;
  }

  #expand(cursor: Cursor, read: (inner: Cursor) => void): void {
    const origin = readParameterReference(cursor);
    read(this.#open(origin));
    this.reading.entities.leave(origin);
  }

  #open(origin: Origin): Cursor {
    const { reference, from, start } = origin;
    const entity = this.reading.dtd.parameterEntities.get(reference.slice(1, -1));
    if (!entity)
      from.faults.warn(
        `the entity ${reference} stays unresolved: the DTD does not declare it`,
        start,
      );
    const cursor = entity?.id ? this.open(entity.id, origin) : cursorIn(origin, entity?.text ?? "");
    this.reading.entities.enter(origin, cursor.text.length);
    return cursor;
  }

  #checkNesting(first: Cursor, what: string): void {
    const cursor = this.#cursor;
    if (cursor === first) return;
    const message = `${what} begins and ends in different parameter entities`;
    this.reading.dtd.problems.push({ place: cursor.faults.placeAt(cursor.position), message });
  }
}
