// Most saves follow a few edits. What lies in an element that none has touched is copied as it
// stands, so it need not be read again: the source is read without it.
import { touchedNodes } from "../model/change-watch.js";
import type { XmlContent } from "../model/node.js";
import { SourceLexer } from "./source-lexer.js";
import type { SourceNodes } from "./source-nodes.js";

export interface Abridgement {
  readonly text: string;
  readonly nodes: SourceNodes;
  /** What has been left out of each element, as it is written. */
  readonly omitted: ReadonlyMap<XmlContent, string>;
}

/** For a well-formed text, in which each node has markup of its own. */
export function abridge(text: string, { markup }: SourceNodes): Abridgement {
  const touched = touchedNodes();
  const lexer = new SourceLexer(text);
  const kept: (XmlContent | undefined)[] = [];
  const omitted = new Map<XmlContent, string>();
  let abridged = lexer.takeText();
  for (let index = 0; !lexer.isAtEnd; abridged += lexer.takeText()) {
    const token = lexer.takeMarkup();
    abridged += token;
    // Not \s, which takes in two characters that an instruction's target may hold.
    if (token[1] === "/" || /^<\?xml[ \t\r\n]/.test(token)) continue;
    const node = markup[index++];
    kept.push(node);
    if (node?.kind !== "element" || touched.has(node) || token.endsWith("/>")) continue;
    const { content, nodeCount } = lexer.takeContent();
    if (content !== "") omitted.set(node, content);
    index += nodeCount;
  }
  return { text: abridged, nodes: { markup: kept, texts: [] }, omitted };
}

/** What was left out would not mean the same where it now stands. */
export class OmissionMatters extends Error {}
