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

  takeText(): string {
    const end = this.text.indexOf("<", this.#position);
    return this.#takeTo(end < 0 ? this.text.length : end);
  }

  takeMarkup(): string {
    const { text } = this;
    const position = this.#position;
    for (const [opener, closer] of DELIMITED)
      if (text.startsWith(opener, position))
        return this.#takeTo(text.indexOf(closer, position + opener.length) + closer.length);
    if (text.startsWith("<!", position)) return this.#takeTo(findDocTypeEnd({ text, position }));
    TAG.lastIndex = position;
    TAG.test(text);
    return this.#takeTo(TAG.lastIndex);
  }

  takeElement(): string {
    const start = this.#position;
    for (let depth = 0; ; this.takeText()) {
      const token = this.takeMarkup();
      if (token[1] === "/") depth--;
      else if (!/^<[!?]/.test(token) && !token.endsWith("/>")) depth++;
      if (depth === 0) return this.text.slice(start, this.#position);
    }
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
