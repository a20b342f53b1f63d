import type { TracingHandler } from "@holdall/xml/internal";
import { NodeAssembler } from "../io/node-assembler.js";
import { touchedNodes } from "../model/change-watch.js";
import type { XmlDocument } from "../model/document.js";
import type { XmlText } from "../model/leaves.js";
import type { XmlContent } from "../model/node.js";
import type { XmlParent } from "../model/parent.js";

/** The nodes that were made from a source, in its order. A clone of the document lacks those that had gone. */
export interface SourceNodes {
  /** All but text. */
  readonly markup: readonly (XmlContent | undefined)[];
  /** For each entity or include in the source itself, the text in which it begins. */
  readonly texts: readonly (XmlText | undefined)[];
  /** No node comes from a reference, so the source's markup and the nodes pair off. */
  readonly isPlain?: boolean | undefined;
}

/** Builds a tree, and notes its nodes. */
export class NotingAssembler extends NodeAssembler implements TracingHandler {
  readonly #markup: XmlContent[];
  readonly #starts: [parent: XmlParent, previous: XmlContent | undefined][] = [];
  #nesting = 0;
  #hasReference = false;

  constructor(markup: XmlContent[] = []) {
    super(markup);
    this.#markup = markup;
    touchedNodes();
  }

  override entityReference(name: string): void {
    this.#hasReference = true;
    super.entityReference(name);
  }

  startExpansion(): void {
    if (this.#nesting++ === 0) this.#starts.push([this.current, this.current._tail]);
  }

  endExpansion(): void {
    this.#nesting--;
  }

  finish(): SourceNodes {
    const texts = this.#starts.map(([parent, previous]) => {
      const node = previous ? previous.nextSibling : parent.firstChild;
      return node?.kind === "text" ? node : undefined;
    });
    return { markup: this.#markup, texts, isPlain: texts.length === 0 && !this.#hasReference };
  }
}

export function nodesInCopy(
  { markup, texts, isPlain }: SourceNodes,
  original: XmlDocument,
  copy: XmlDocument,
): SourceNodes {
  const twins = copy.descendants();
  const twinOf = new Map<XmlContent | undefined, XmlContent>();
  for (const node of original.descendants()) twinOf.set(node, twins.next().value!);
  const touched = touchedNodes();
  for (const [node, twin] of twinOf) if (touched.has(node!)) touched.add(twin);
  return {
    markup: markup.map((node) => twinOf.get(node)),
    texts: texts.map((node) => twinOf.get(node) as XmlText | undefined),
    isPlain,
  };
}
