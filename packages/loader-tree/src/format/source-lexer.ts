import { findDocTypeEnd } from "@holdall/xml/internal";

const TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>/y;
const DELIMITED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;
/** The last two are line ends in XML 1.1, and cannot stand here in 1.0. */
const SPACE = " \\t\\r\\n\\x85\\u2028";
const ATTRIBUTE = new RegExp(
  `([${SPACE}]+)([^${SPACE}=]+)([${SPACE}]*=[${SPACE}]*)(["'])([^]*?)\\4`,
  "y",
);

export interface SourceAttribute {
  readonly lead: string;
  readonly name: string;
  /** The equals sign, with any space around it. */
  readonly equals: string;
  readonly mark: string;
  readonly raw: string;
}

/** Cuts a text that is known to be well-formed into markup and what lies between. */
export class SourceLexer {
  #position = 0;

  constructor(private readonly text: string) {}

  get isAtEnd(): boolean {
    return this.#position === this.text.length;
  }

  takeText(): string {
    const end = this.text.indexOf("<", this.#position);
    return this.#takeTo(end < 0 ? this.text.length : end);
  }

  takeMarkup(): string {
    return this.#takeTo(this.#endOfMarkup(this.#position));
  }

  takeElement(): string {
    const startTag = this.takeMarkup();
    return startTag.endsWith("/>")
      ? startTag
      : startTag + this.takeContent().content + this.takeMarkup();
  }

  /** After a start tag: all up to its end tag, and how many nodes other than text that holds. */
  takeContent(): { content: string; nodeCount: number } {
    const { text } = this;
    let nodeCount = 0;
    for (let depth = 0, at = this.#position; ;) {
      at = text.indexOf("<", at);
      const kind = text[at + 1];
      if (kind === "/") {
        if (depth-- === 0) return { content: this.#takeTo(at), nodeCount };
        at++;
      } else {
        nodeCount++;
        at = this.#endOfMarkup(at);
        if (kind !== "!" && kind !== "?" && text[at - 2] !== "/") depth++;
      }
    }
  }

  #endOfMarkup(position: number): number {
    const { text } = this;
    if (text[position + 1] !== "!" && text[position + 1] !== "?") {
      TAG.lastIndex = position;
      TAG.test(text);
      return TAG.lastIndex;
    }
    for (const [opener, closer] of DELIMITED)
      if (text.startsWith(opener, position))
        return text.indexOf(closer, position + opener.length) + closer.length;
    return findDocTypeEnd({ text, position });
  }

  #takeTo(end: number): string {
    return this.text.slice(this.#position, (this.#position = end));
  }
}

/** `space` stands between the last attribute and the ">" or "/>". */
export function splitStartTag(
  token: string,
  name: string,
): { attributes: SourceAttribute[]; space: string } {
  const attributes: SourceAttribute[] = [];
  let end = (ATTRIBUTE.lastIndex = 1 + name.length);
  for (let match = ATTRIBUTE.exec(token); match; match = ATTRIBUTE.exec(token)) {
    const [, lead, name, equals, mark, raw] = match;
    attributes.push({ lead, name, equals, mark, raw });
    end = ATTRIBUTE.lastIndex;
  }
  return { attributes, space: token.slice(end, token.endsWith("/>") ? -2 : -1) };
}
