import { Char } from "../characters.js";
import type { XmlName } from "../handler.js";
import type { Limits } from "../limits.js";
import { Cursor, faultsWithin } from "./cursor.js";
import type { Dtd, Entity } from "./dtd.js";
import { htmlEntity } from "./html-entities.js";
import { readCharacterReference, readEntityName } from "./markup.js";
import type { Origin } from "./plugins.js";
import type { TextWindow } from "./text-window.js";

export const PREDEFINED = new Map(
  Object.entries({ lt: "<", gt: ">", amp: "&", apos: "'", quot: '"' }),
);
/** Expanding takes time even if it gives no text, so each reference counts as this many characters more. */
const REFERENCE_COST = 16;
const LITERAL_RUN = /[^&<"']+/y;

/** An entity that is not a plain character. `entity` is absent if it cannot be resolved. */
export interface EntityReference extends Origin {
  readonly name: string;
  readonly entity: Entity | undefined;
}

/** Resolves references, and keeps their expansion within the limits. */
export class Entities {
  /** The references that the last attribute value holds unresolved, by the index of their "&". */
  readonly unresolved: number[] = [];
  /** Set while the DTD's other files are read, where even a standalone document may use their entities. */
  isInExternalDtd = false;
  /** How long the other files are, each counted once. They earn expansion as the document's text does. */
  externalLength = 0;
  readonly #open = new Set<string>();
  #expanded = 0;

  constructor(
    private readonly dtd: Dtd,
    readonly limits: Limits,
    private readonly window: TextWindow,
    private readonly settings: { readonly strict: boolean; readonly readsExternals: boolean },
  ) {}

  /** The cursor is at "&". Gives characters as a string, and other entities to be expanded. */
  readReference(cursor: Cursor, context: "content" | "attribute"): string | EntityReference {
    const { dtd, settings } = this;
    const start = cursor.position;
    if (cursor.codes[start + 1] === Char.Hash)
      return readCharacterReference(cursor, dtd.isVersion11);
    const name = readEntityName(cursor);
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;

    const found = {
      name,
      reference: `&${name};`,
      from: cursor,
      start,
      entity: dtd.generalEntities.get(name),
    };
    if (found.entity) this.#checkUse(found, found.entity, context);
    if (found.entity && (!found.entity.id || settings.readsExternals)) return found;
    if (!found.entity) {
      const mayBeHtml =
        dtd.isXhtml || (dtd.isPartlyUnread && !dtd.isStandalone && !settings.strict);
      const html = mayBeHtml || !dtd.allowsUndeclaredEntities ? htmlEntity(name) : undefined;
      if (html && mayBeHtml) return html;
      if (!dtd.allowsUndeclaredEntities) failUndeclared(found, html);
    }
    const advice = found.entity
      ? "`external` reads its file"
      : "`external` reads the DTD, which may declare it";
    const cause = found.entity || dtd.isPartlyUnread ? advice : "the DTD does not declare it";
    cursor.faults.warn(`the entity &${name}; stays unresolved: ${cause}`, start);
    return { ...found, entity: undefined };
  }

  /** Runs `read` over an entity's replacement text. */
  expand<T>(origin: Origin, text: string, read: (cursor: Cursor) => T): T {
    this.enter(origin, text.length);
    const result = read(cursorIn(origin, text));
    this.leave(origin);
    return result;
  }

  enter({ reference, from, start }: Origin, length: number): void {
    if (this.#open.has(reference)) from.fail(`the entity ${reference} refers to itself`, start);
    if (this.#open.size >= this.limits.maxEntityDepth) {
      from.faults.exceed(
        "maxEntityDepth",
        `entities are nested more than ${this.limits.maxEntityDepth} deep`,
        start,
      );
    }
    this.charge(length + REFERENCE_COST, from, start);
    this.#open.add(reference);
  }

  leave({ reference }: Origin): void {
    this.#open.delete(reference);
  }

  /** Accounts for characters that the DTD adds to the document. */
  charge(length: number, cursor: Cursor, at: number): void {
    const allowed =
      this.limits.maxEntityExpansion +
      this.limits.expansionPerCharacter * (this.window.progress + this.externalLength);
    this.#expanded += length;
    if (this.#expanded > allowed) {
      cursor.faults.exceed(
        "maxEntityExpansion",
        `entities and defaults add more than ${allowed} characters`,
        at,
      );
    }
  }

  /** Reads and normalises a value up to `closingQuote`. */
  readAttributeValue(cursor: Cursor, closingQuote: string): string {
    if (this.unresolved.length > 0) this.unresolved.length = 0;
    return this.#appendAttributeValue("", cursor, closingQuote);
  }

  /** The name to give the attribute whose value was read last. It says what a save must not escape. */
  markUnresolved(name: XmlName, asRead: string, value = asRead): XmlName {
    if (this.unresolved.length === 0) return name;
    const indexes = new Set(this.unresolved);
    const ampersands = [...asRead.matchAll(/&/g)].flatMap(({ index }, count) =>
      indexes.has(index) ? [count] : [],
    );
    return { ...name, unresolved: { value, ampersands } };
  }

  /** Without `closingQuote`, it reads an entity to its end. */
  #appendAttributeValue(value: string, cursor: Cursor, closingQuote: string | undefined): string {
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
        value = this.#appendReference(value, cursor);
        continue;
      }
      cursor.position++;
      if (character === closingQuote) return value;
      value += character;
    }
  }

  #appendReference(value: string, cursor: Cursor): string {
    const found = this.readReference(cursor, "attribute");
    if (typeof found === "string") return value + found;
    if (found.entity)
      return this.expand(found, found.entity.text!, (inner) =>
        this.#appendAttributeValue(value, inner, undefined),
      );
    this.unresolved.push(value.length);
    return value + found.reference;
  }

  #checkUse({ reference, from, start }: Origin, entity: Entity, context: string): void {
    if (entity.notation !== undefined)
      from.fail(`${reference} names an unparsed entity, which cannot be included`, start);
    if (entity.id && context === "attribute")
      from.fail(`${reference} names an external entity, which cannot stand in an attribute`, start);
    const isInOtherFile = entity.place.resourceName !== this.window.resourceName;
    if (this.dtd.isStandalone && isInOtherFile && !this.isInExternalDtd)
      from.fail(
        `${reference} is declared in another file, but the document says that it is standalone`,
        start,
      );
  }
}

/** A fault inside is reported at the reference, since replacement text has no lines of its own. */
export function cursorIn({ reference, from, start }: Origin, text: string): Cursor {
  return new Cursor(
    text,
    faultsWithin(from.faults, () => start, `, in the entity ${reference}`),
  );
}

function failUndeclared({ reference, from, start }: Origin, html: string | undefined): never {
  const spelled = [...(html ?? "")].map((character) => `&#${character.codePointAt(0)};`).join("");
  const advice = html ? `; it belongs to HTML, and in XML is written ${spelled}` : "";
  return from.fail(`the entity ${reference} is not declared${advice}`, start);
}
