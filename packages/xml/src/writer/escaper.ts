import { quote } from "@holdall/core/internal/errors";
import { RESTRICTED, codePointLabel } from "../characters.js";
import type { XmlAttributeEvent } from "../handler.js";
import { checkCharacters } from "./checks.js";

export interface Repertoire {
  /** For messages. */
  readonly encoding: string;
  /** Whether the encoding cannot store a character beyond ASCII. Absent if it stores all. */
  readonly lacks: ((character: string) => boolean) | undefined;
  /** Finds what readers of the encoding disagree on. That is written as a reference where it can be. */
  readonly disputed?: RegExp | undefined;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};
const escape = (character: string): string =>
  ESCAPES[character] ?? `&#${character.codePointAt(0)};`;
/** Text without these needs neither checking nor escaping. */
const NEEDS_CARE = /[^\x20\x21\x23-\x25\x28-\x3b\x3d\x3f-\x7e]/;
const UNUSUAL = /[^\t\n\r\x20-\x7e]/gu;

/** Spells text for one encoding and one version of XML. */
export class Escaper {
  isVersion11 = false;

  /** `checkReference` hears of each entity that an attribute refers to. */
  constructor(
    private readonly repertoire: Repertoire,
    private readonly checkReference: (name: string) => void,
  ) {}

  text(text: string): string {
    return this.#escape(text, /[&<>\r]/g, "text");
  }

  attributeValue({ name, value }: XmlAttributeEvent, mark = '"'): string {
    const { unresolved } = name;
    const markup = mark === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g;
    if (unresolved?.value !== value || !unresolved)
      return this.#escape(value, markup, "an attribute value");
    const references = new Set(unresolved.ampersands);
    const spell = (piece: string, index: number): string => {
      if (!references.has(index - 1))
        return this.#escape(index > 0 ? `&${piece}` : piece, markup, "an attribute value");
      const name = piece.slice(0, piece.indexOf(";"));
      return (
        this.reference(name) +
        this.#escape(piece.slice(name.length + 1), markup, "an attribute value")
      );
    };
    return value.split("&").map(spell).join("");
  }

  reference(name: string): string {
    this.checkReference(name);
    return this.verbatim(`&${name};`, "an entity's name");
  }

  /** The section is split around whatever it cannot hold. */
  cdata(text: string): string {
    const interrupt = (character: string): string => `]]>${escape(character)}<![CDATA[`;
    const content = checkCharacters(text, "a CDATA section", this.isVersion11)
      .replaceAll("]]>", "]]]]><![CDATA[>")
      .replaceAll("\r", interrupt);
    return `<![CDATA[${this.#replaceDoubtful(content, interrupt)}]]>`;
  }

  /** For the places where XML has no character references. */
  verbatim(text: string, what: string): string {
    return this.#replaceUnwritable(text, (character) => {
      const { encoding, lacks } = this.repertoire;
      throw new TypeError(
        lacks?.(character)
          ? `${what} holds ${quote(character)}, which ${encoding} cannot store; the \`encoding\` option must allow it`
          : `${what} holds ${codePointLabel(character.charCodeAt(0))}, which XML 1.1 can write only as a reference`,
      );
    });
  }

  #escape(text: string, markup: RegExp, what: string): string {
    if (typeof text === "string" && !NEEDS_CARE.test(text) && !this.repertoire.disputed)
      return text;
    return this.#replaceDoubtful(
      checkCharacters(text, what, this.isVersion11).replace(markup, escape),
      escape,
    );
  }

  #replaceDoubtful(text: string, replace: (character: string) => string): string {
    const { disputed } = this.repertoire;
    return this.#replaceUnwritable(disputed ? text.replace(disputed, replace) : text, replace);
  }

  #replaceUnwritable(text: string, replace: (character: string) => string): string {
    const {
      isVersion11,
      repertoire: { lacks },
    } = this;
    if (!isVersion11 && !lacks) return text;
    return text.replace(UNUSUAL, (character) => {
      const isMisread =
        isVersion11 &&
        (RESTRICTED.test(character) || character === "\x85" || character === "\u2028");
      return isMisread || (character > "\x7f" && lacks?.(character))
        ? replace(character)
        : character;
    });
  }
}
