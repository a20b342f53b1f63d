import type { XmlAttributeEvent, XmlDeclaration, XmlHandler, XmlName } from "@holdall/xml";
import { isBlank } from "@holdall/xml/internal";
import { NameDisguise } from "./name-disguise.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const UNESCAPES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const TEXT_HAZARDS = /[&<>\r]|[^\S \t\n]/g;
const ATTRIBUTE_HAZARDS = /[&<"\r]|[^\S \t\n]/g;

const escapeOne = (character: string): string =>
  ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;

/** Undoes what `PlainXml` escapes. */
export function unescape(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(amp|lt|gt|quot);|&#(\d{1,5});/g, (_, name?: string, code?: string) =>
    name ? UNESCAPES[name] : String.fromCharCode(Number(code)),
  );
}

/**
 * Writes a document again in the plainest XML, which fast-xml-parser cannot misread: no DTD, and
 * no reference but those of `unescape`. Unlike `XmlWriter`, it also hides no-break and other
 * Unicode spaces, which that parser would trim away.
 */
export class PlainXml implements XmlHandler {
  output = "";
  readonly disguise = new NameDisguise();
  #isTagOpen = false;

  declaration({ version, encoding, standalone }: XmlDeclaration): void {
    const flag = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
    this.#emit(`<?xml version="${version}"${encoding ? ` encoding="${encoding}"` : ""}${flag}?>`);
  }

  startElement(element: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    let tag = `<${this.disguise.spell(element)}`;
    for (const { name, value } of attributes)
      tag += ` ${this.disguise.spell(name)}="${value.replace(ATTRIBUTE_HAZARDS, escapeOne)}"`;
    this.#emit(tag);
    this.#isTagOpen = true;
  }

  endElement(element: XmlName): void {
    this.output += this.#isTagOpen ? "/>" : `</${this.disguise.spell(element)}>`;
    this.#isTagOpen = false;
  }

  text(text: string): void {
    this.#emit(text.replace(TEXT_HAZARDS, escapeOne));
  }

  cdata(text: string): void {
    this.#emit(`<![CDATA[${text}]]>`);
  }

  comment(text: string): void {
    this.#emit(`<!--${text}-->`);
  }

  /** That parser reads the data as attributes, and would run past the end after a lone quote. */
  processingInstruction(target: string, data: string): void {
    const safe = data.replace(/"[^"]*"|'[^']*'|["']/g, (quoted) =>
      quoted.length > 1 ? quoted : escapeOne(quoted),
    );
    this.#emit(isBlank(safe) ? `<?${target}?>` : `<?${target} ${safe}?>`);
  }

  #emit(text: string): void {
    this.output += this.#isTagOpen ? `>${text}` : text;
    this.#isTagOpen = false;
  }
}
