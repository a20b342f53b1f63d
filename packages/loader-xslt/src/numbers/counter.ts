import type { XmlContent } from "@holdall/loader-tree";
import type { XPathNode } from "@holdall/xpath";
import { beginsText, isCharacterData, isContent, nameOf } from "@holdall/xpath/internal";
import type { Pattern } from "../matching/pattern.js";
import type { Machine } from "../running/machine.js";

/** Finds the numbers of one `xsl:number`. It goes back only to a node that it has numbered before. */
export class Counter {
  readonly #isSteady: boolean;

  constructor(
    private readonly level: "single" | "multiple" | "any",
    private readonly count: Pattern | undefined,
    private readonly from: Pattern | undefined,
  ) {
    this.#isSteady = (count?.isSteady ?? true) && (from?.isSteady ?? true);
  }

  numbersOf(start: XPathNode, evaluation: Machine): number[] {
    const { count, from, level } = this;
    const kind = count ? "" : describe(start);
    const counts = (node: XPathNode): boolean =>
      count ? count.matches(node, evaluation) : isAlike(node, start);
    const known = this.#isSteady
      ? evaluation.remember(this, kind, () => new Map<XPathNode, number>())
      : undefined;
    const seesText = count ? count.mayMatch("text") : isCharacterData(start);

    const countBack = (
      last: XPathNode,
      before: (node: XPathNode, seesText: boolean) => XPathNode | undefined,
      stop?: Pattern,
    ): number => {
      let total = 0;
      for (let node: XPathNode | undefined = last; node; node = before(node, seesText)) {
        const earlier = known?.get(node);
        total += earlier ?? Number((!isCharacterData(node) || beginsText(node)) && counts(node));
        if (earlier !== undefined || stop?.matches(node, evaluation)) break;
      }
      if (!evaluation.scout.isGuessing) known?.set(last, total);
      return total;
    };
    if (level === "any") return [countBack(start, previousInDocument, from)];

    const numbers: number[] = [];
    for (let node: XPathNode | undefined = start; node; node = node._parent) {
      if (node !== start && from?.matches(node, evaluation)) break;
      if (counts(node) && numbers.push(countBack(node, previousSibling)) && level === "single")
        break;
    }
    return numbers.reverse();
  }
}

function describe(node: XPathNode): string {
  return isCharacterData(node)
    ? "text"
    : node.kind + nameOf(node, "localName") + " " + nameOf(node, "namespaceUri");
}

function isAlike(a: XPathNode, b: XPathNode): boolean {
  if (isCharacterData(a)) return isCharacterData(b);
  return (
    a.kind === b.kind &&
    nameOf(a, "localName") === nameOf(b, "localName") &&
    nameOf(a, "namespaceUri") === nameOf(b, "namespaceUri")
  );
}

function previousSibling(node: XPathNode, seesText: boolean): XmlContent | undefined {
  return !isContent(node) ? undefined : seesText ? node.previousSibling : node._previous;
}

function previousInDocument(node: XPathNode, seesText: boolean): XPathNode | undefined {
  let previous = previousSibling(node, seesText);
  while (previous?.kind === "element" && (seesText ? previous.lastChild : previous._tail))
    previous = previous._tail;
  return previous ?? node._parent;
}
