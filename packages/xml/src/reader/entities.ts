import { characterEntitiesHtml4 } from "character-entities-html4";
import { Char } from "../characters.js";
import type { Limits } from "../read-options.js";
import { Cursor } from "./cursor.js";
import type { Dtd } from "./dtd.js";
import { readCharacterReference, readEntityName } from "./markup.js";
import type { TextWindow } from "./text-window.js";

const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", apos: "'", quot: '"' }));
/** Expanding takes time even if it gives no text, so each reference counts as this many characters more. */
const REFERENCE_COST = 16;
const LITERAL_RUN = /[^&<"']+/y;

/** An entity that is not a plain character. `text` is absent if it cannot be resolved. */
export interface EntityReference {
  readonly name: string;
  readonly text: string | undefined;
  readonly start: number;
}

/** Resolves references, and keeps their expansion within the limits. */
export class Entities {
  readonly #open = new Set<string>();
  #expanded = 0;

  constructor(
    private readonly dtd: Dtd,
    private readonly limits: Limits,
    private readonly window: TextWindow,
  ) {}

  /** The cursor is at "&". Gives characters as a string, and other entities to be expanded. */
  readReference(cursor: Cursor, context: "content" | "attribute"): string | EntityReference {
    const start = cursor.position;
    if (cursor.text.charCodeAt(start + 1) === Char.Hash) return readCharacterReference(cursor);
    const name = readEntityName(cursor);
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;

    const entity = this.dtd.generalEntities.get(name);
    if (entity?.isUnparsed)
      cursor.fail(`&${name}; names an unparsed entity, which cannot be included`, start);
    if (entity && entity.text === undefined && context === "attribute") {
      cursor.fail(`&${name}; names an external entity, which cannot stand in an attribute`, start);
    }
    if (entity) return { name, text: entity.text, start };

    const html = Object.hasOwn(characterEntitiesHtml4, name)
      ? characterEntitiesHtml4[name]
      : undefined;
    if (html && this.dtd.isXhtml) return html;
    if (this.dtd.allowsUndeclaredEntities) return { name, text: undefined, start };
    const advice = html
      ? `; it belongs to HTML, and in XML is written &#${html.codePointAt(0)};`
      : "";
    return cursor.fail(`the entity &${name}; is not declared${advice}`, start);
  }

  /** Runs `read` over an entity's replacement text. `reference` is as written, such as "&a;". */
  expand<T>(
    reference: string,
    text: string,
    from: Cursor,
    start: number,
    read: (cursor: Cursor) => T,
  ): T {
    if (this.#open.has(reference)) from.fail(`the entity ${reference} refers to itself`, start);
    if (this.#open.size >= this.limits.maxEntityDepth) {
      from.faults.exceed(
        "maxEntityDepth",
        `entities are nested more than ${this.limits.maxEntityDepth} deep`,
        start,
      );
    }
    this.charge(text.length + REFERENCE_COST, from, start);

    // A fault inside is reported at the reference, since replacement text has no lines of its own.
    const fail = (reason: string): never =>
      from.fail(`${reason}, in the entity ${reference}`, start);
    const cursor = new Cursor(text, {
      fail,
      failCutOff: (what) => fail(`the text ends ${what}`),
      exceed: (limit, reason) => from.faults.exceed(limit, reason, start),
    });
    this.#open.add(reference);
    const result = read(cursor);
    this.#open.delete(reference);
    return result;
  }

  /** Accounts for characters that the DTD adds to the document. */
  charge(length: number, cursor: Cursor, at: number): void {
    const allowed =
      this.limits.maxEntityExpansion + this.limits.expansionPerCharacter * this.window.progress;
    this.#expanded += length;
    if (this.#expanded > allowed) {
      cursor.faults.exceed(
        "maxEntityExpansion",
        `entities and defaults add more than ${allowed} characters`,
        at,
      );
    }
  }

  /** Reads and normalises a value up to `closingQuote` or, in an entity, to the end of the text. */
  readAttributeValue(cursor: Cursor, closingQuote: string | undefined): string {
    let value = "";
    for (;;) {
      value += cursor.match(LITERAL_RUN)?.replace(/[\t\n\r]/g, " ") ?? "";
      if (cursor.isAtEnd)
        return closingQuote ? cursor.faults.failCutOff("inside an attribute value") : value;
      const character = cursor.text[cursor.position];
      if (character === "<")
        cursor.fail(
          'an attribute value cannot hold "<": write "&lt;", or add the missing closing quote',
        );
      if (character === "&") {
        value += this.#readReferenceInAttribute(cursor);
        continue;
      }
      cursor.position++;
      if (character === closingQuote) return value;
      value += character;
    }
  }

  #readReferenceInAttribute(cursor: Cursor): string {
    const reference = this.readReference(cursor, "attribute");
    if (typeof reference === "string") return reference;
    const { name, text, start } = reference;
    if (text === undefined) return `&${name};`;
    return this.expand(`&${name};`, text, cursor, start, (inner) =>
      this.readAttributeValue(inner, undefined),
    );
  }
}
