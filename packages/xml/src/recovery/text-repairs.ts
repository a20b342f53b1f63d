import { codePointLabel, isXmlCharacter } from "../characters.js";
import { NC_NAME } from "../names.js";
import { PREDEFINED } from "../parser/entities.js";
import { htmlEntity } from "../parser/html-entities.js";
import type { Reading } from "../parser/plugins.js";
import { INVALID_BYTES } from "./lenient-decoder.js";

const FORBIDDEN = "[\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f\\ufffe\\uffff\\ud800-\\udfff]";
const NUMBER = "&#(\\d+|x[\\da-fA-F]+);";
const SUSPECT_CHARACTER = new RegExp(FORBIDDEN, "gu");
/** Most text has none of these, and this test is many times as fast as the full ones. */
const MAY_BE_SUSPECT = /[\0-\x08\x0b-\x1f&<\]\x7f-\x9f\ud800-\udfff\ufffe\uffff]/;
/** A second reference is part of the match only if it is a low surrogate. */
const SUSPECT_TEXT = new RegExp(
  `${NUMBER}(?:&#0*(5[67]\\d{3}|x0*[dD][c-fC-F][\\da-fA-F]{2});)?|&(${NC_NAME});|[&<]|\\]\\]>|${FORBIDDEN}`,
  "gu",
);

/** Turns character data into what the strict parser takes, and reports each change. `start` is its index in the window. */
export class TextRepairs {
  constructor(private readonly reading: Reading) {}

  /** For where there are no references, as in a comment. Control characters are kept. */
  characters(text: string, start: number): string {
    return text.replace(SUSPECT_CHARACTER, (character, index: number) =>
      this.#character(character, start + index),
    );
  }

  text(text: string, start: number, isAttribute = false): string {
    if (!MAY_BE_SUSPECT.test(text)) return text;
    return text.replace(
      SUSPECT_TEXT,
      (found, number?: string, low?: string, name?: string, index = 0) => {
        const at = start + (index as number);
        if (number !== undefined) return this.#numericReference(found, number, low, at);
        if (name !== undefined) return this.#namedReference(name, at, isAttribute);
        if (found === "]]>" && isAttribute) return found;
        if (!/^[&<\]]/.test(found)) return this.#character(found, at);
        this.#warn(`a bare "${found}" is read as text`, at);
        return escape(found);
      },
    );
  }

  #character(character: string, at: number): string {
    const code = character.charCodeAt(0);
    if (code >= 0x7f && code <= 0x9f && !this.reading.dtd.isVersion11) return character;
    if (character !== INVALID_BYTES) return this.#forbidden(code, at);
    const advice = "if the file is in another, set the `encoding` option";
    this.#warn(`bytes that are not valid in the file's encoding are read as U+FFFD; ${advice}`, at);
    return "\ufffd";
  }

  #forbidden(code: number, at: number): string {
    const isCharacter = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    const outcome = isCharacter
      ? "is not allowed in XML, and is kept"
      : "is no character, and is read as U+FFFD";
    this.#warn(`${codePointLabel(Math.min(code, 0xffffffff))} ${outcome}`, at);
    return isCharacter ? String.fromCodePoint(code) : "\ufffd";
  }

  #numericReference(found: string, number: string, low: string | undefined, at: number): string {
    const [first, second] = [number, low ?? ""].map((digits) => Number(`0${digits}`));
    if (first >= 0xd800 && first < 0xdc00 && second >= 0xdc00 && second <= 0xdfff) {
      const character = String.fromCharCode(first, second);
      this.#warn(
        `${found} is a surrogate pair, and is read as ${codePointLabel(character.codePointAt(0)!)}`,
        at,
      );
      return character;
    }
    const length = `&#${number};`.length;
    const isAllowed = isXmlCharacter(first, this.reading.dtd.isVersion11);
    return (
      (isAllowed ? found.slice(0, length) : this.#forbidden(first, at)) +
      this.text(found.slice(length), at + length)
    );
  }

  #namedReference(name: string, at: number, isAttribute: boolean): string {
    const { dtd } = this.reading;
    const entity = dtd.generalEntities.get(name);
    const isUsable = entity
      ? entity.notation === undefined && !(entity.id && isAttribute)
      : PREDEFINED.has(name) || dtd.allowsUndeclaredEntities;
    if (isUsable) return `&${name};`;
    const html = entity ? undefined : htmlEntity(name);
    if (html && dtd.isXhtml) return `&${name};`;
    const problem = entity ? "cannot stand here" : "is not declared";
    this.#warn(`the entity &${name}; ${problem}, and is read as ${html ? "HTML's" : "text"}`, at);
    return html
      ? [...html].map((character) => `&#${character.codePointAt(0)};`).join("")
      : `&amp;${name};`;
  }

  #warn(message: string, at: number): void {
    this.reading.window.warn(message, at);
  }
}

function escape(text: string): string {
  return text.replace(/[&<>]/, (character) => `&#${character.charCodeAt(0)};`);
}
