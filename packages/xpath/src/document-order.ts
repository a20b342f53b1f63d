// Nodes are ranked when an order is first needed, and the ranks hold until the tree changes.
import type { XmlContent, XmlDocument, XmlElement } from "@holdall/loader-tree";
import { isCharacterData, isContent, isParent, nextOutside, type XPathNode } from "./nodes.js";

/** Steps along siblings and ancestors that are cheaper than ranking a tree anew. */
const NEAR = 40;

/** It only grows, so two trees never share a rank. */
let lastRank = 0;

export function topOf(node: XPathNode): XPathNode {
  let top = node;
  while (top._parent) top = top._parent;
  return top;
}

/** With `makesText`, also the text nodes that are not there yet, so that they never call for another round. It adds to `elements`. */
export function rankTree(top: XPathNode, makesText: boolean, elements?: XmlElement[]): void {
  if (top.kind === "namespace") return;
  for (let node: XmlContent | XmlDocument | undefined = top as XmlContent | XmlDocument; node;) {
    node._order = ++lastRank;
    if (elements && node.kind === "element") elements.push(node);
    if (makesText && isParent(node)) node._makeTextNodes();
    node = (isParent(node) && node._head) || nextOutside(node, top);
  }
}

/** Sorts in place, and drops repeats. The trees must be ranked since their last change, or never have been. */
export function sortByRank(nodes: XPathNode[]): XPathNode[] {
  if (areRankedInOrder(nodes)) return nodes;
  let hasAttributes = false;
  for (const node of nodes) {
    const ranked = (isContent(node) ? node : (node._parent ?? node)) as XmlContent;
    hasAttributes ||= ranked !== node;
    if (ranked._order === 0) rankTree(topOf(node), isCharacterData(node));
  }
  const ranks = hasAttributes ? rankWithAttributes(nodes) : undefined;
  const rankOf = ranks
    ? (node: XPathNode) => ranks.get(node)!
    : (node: XPathNode) => (node as XmlContent)._order;
  let index = 1;
  while (index < nodes.length && rankOf(nodes[index - 1]) < rankOf(nodes[index])) index++;
  return index >= nodes.length ? nodes : dropRepeats(nodes.sort((a, b) => rankOf(a) - rankOf(b)));
}

/** An attribute or a namespace has no rank of its own, so with one of those it is false. */
function areRankedInOrder(nodes: readonly XPathNode[]): boolean {
  for (let index = 0, before = 0; index < nodes.length; index++)
    if (!(before < (before = (nodes[index] as XmlContent)._order))) return false;
  return true;
}

/** After its element come the namespaces, and then the attributes. */
function rankWithAttributes(nodes: readonly XPathNode[]): Map<XPathNode, number> {
  const ranks = new Map<XPathNode, number>();
  for (const node of nodes) {
    if (node.kind === "namespace") ranks.set(node, node._parent._order + node._rank / 2);
    else if (node.kind !== "attribute" || !node.parent) ranks.set(node, node._order);
    else if (!ranks.has(node))
      node.parent._attributes!.forEach((attribute, index, all) =>
        ranks.set(attribute, node.parent!._order + 0.5 + index / 2 / all.length),
      );
  }
  return ranks;
}

/** Sorts a few neighbours without ranks, so that a query after each edit does not visit the whole tree. */
export function sortIfNear(nodes: XPathNode[]): XPathNode[] | undefined {
  if (nodes.length > NEAR / 4 || !nodes.every(isContent)) return undefined;
  let isNear = true;
  const sorted = nodes.toSorted((a, b) => compareNear(a, b) ?? Number((isNear = false)));
  return isNear ? dropRepeats(sorted) : undefined;
}

function compareNear(a: XmlContent | XmlDocument, b: XmlContent | XmlDocument): number | undefined {
  const [first, second] = [a, b].map((start) => {
    const line = [];
    for (let node: typeof a | undefined = start; node && line.length < NEAR; node = node._parent)
      line.push(node);
    return line;
  });
  const shared = first.findIndex((node) => second.includes(node));
  if (shared < 0) return undefined;
  const [own, other] = [first[shared - 1], second[second.indexOf(first[shared]) - 1]];
  if (!own || !other) return Number(Boolean(own)) - Number(Boolean(other));
  for (
    let [after, before, steps] = [own._next, own._previous, 0];
    steps < NEAR;
    [after, before] = [after?._next, before?._previous], steps++
  )
    if (after === other || before === other) return after === other ? -1 : 1;
  return undefined;
}

function dropRepeats(sorted: XPathNode[]): XPathNode[] {
  return sorted.filter((node, index) => index === 0 || node !== sorted[index - 1]);
}
