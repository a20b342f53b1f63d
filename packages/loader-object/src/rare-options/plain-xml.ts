import type { XmlAttributeEvent, XmlDeclaration, XmlHandler, XmlName } from "@holdall/xml";
import { isBlank } from "@holdall/xml/internal";
import { ATTRIBUTE_HAZARDS, TEXT_HAZARDS, escape, escapeLoneQuotes } from "../escapes.js";
import { NameDisguise } from "./name-disguise.js";

const PIECES_IN_BLOCK = 2000;

/**
 * Writes a document again in the plainest XML, which fast-xml-parser cannot misread: no DTD, and
 * no reference but those of `unescape`. Unlike `XmlWriter`, it also hides no-break and other
 * Unicode spaces, which that parser would trim away.
 */
export class PlainXml implements XmlHandler {
  readonly disguise = new NameDisguise();
  readonly #blocks: string[] = [];
  readonly #pieces: string[] = [];
  #isTagOpen = false;

  get output(): string {
    return [...this.#blocks, ...this.#pieces].join("");
  }

  declaration({ version, encoding, standalone }: XmlDeclaration): void {
    const flag = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
    this.#emit(`<?xml version="${version}"${encoding ? ` encoding="${encoding}"` : ""}${flag}?>`);
  }

  startElement(element: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    let tag = `<${this.disguise.spell(element)}`;
    for (const { name, value } of attributes)
      tag += ` ${this.disguise.spell(name)}="${escape(value, ATTRIBUTE_HAZARDS)}"`;
    this.#emit(tag);
    this.#isTagOpen = true;
  }

  endElement(element: XmlName): void {
    this.#pieces.push(this.#isTagOpen ? "/>" : `</${this.disguise.spell(element)}>`);
    this.#isTagOpen = false;
  }

  text(text: string): void {
    this.#emit(escape(text, TEXT_HAZARDS));
  }

  cdata(text: string): void {
    this.#emit(`<![CDATA[${text}]]>`);
  }

  comment(text: string): void {
    this.#emit(`<!--${text}-->`);
  }

  processingInstruction(target: string, data: string): void {
    const safe = escapeLoneQuotes(data).replace(/[^\s="':]+/g, (word) =>
      this.disguise.spellWord(word),
    );
    this.#emit(isBlank(safe) ? `<?${target}?>` : `<?${target} ${safe}?>`);
  }

  #emit(text: string): void {
    if (this.#isTagOpen) this.#pieces.push(">");
    this.#isTagOpen = false;
    // Joined as they come, so that the pieces die young and the garbage collector never copies them.
    if (this.#pieces.push(text) > PIECES_IN_BLOCK)
      this.#blocks.push(this.#pieces.splice(0).join(""));
  }
}
