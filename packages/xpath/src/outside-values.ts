// Values on their way into and out of a query.
import { XmlNode, type XmlContent } from "@holdall/loader-tree";
import type { Evaluation } from "./evaluation.js";
import { XPathNamespace, isCharacterData, type XPathNode } from "./nodes.js";
import { isNodeSet, toText, type NodeSet, type Value } from "./values.js";

/** A node, or an array of them, is a node-set. */
export type XPathValue = string | number | boolean | XPathNode | readonly XPathNode[];

export function admitNode(node: XPathNode, evaluation: Evaluation, what: string): XPathNode {
  if (!(node instanceof XmlNode || node instanceof XPathNamespace))
    throw new TypeError(
      (node as { nodeType?: number } | null)?.nodeType
        ? `${what} is a DOM node; \`fromDom\` makes a tree of its document or element`
        : `${what} must be a string, a number, a boolean, a node of the tree or an array of nodes`,
    );
  let first = node;
  if (isCharacterData(first))
    while (isCharacterData(first.previousSibling)) first = first.previousSibling;
  evaluation.admit(first);
  return first;
}

export function admitValue(value: XPathValue, evaluation: Evaluation, what: string): Value {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return value;
  return evaluation.sort([value].flat().map((node) => admitNode(node, evaluation, what)));
}

/** A text node is given as all the nodes of its run, so that none of its text is missed. */
export function releaseNodes(nodes: NodeSet): XPathNode[] {
  const released: XPathNode[] = [];
  for (const node of nodes) {
    const isStandIn = node.kind === "document" && node._head && node._head._parent !== node;
    if (!isStandIn) released.push(node);
    if (isCharacterData(node))
      for (let part: XmlContent | undefined = node._next; isCharacterData(part); part = part._next)
        released.push(part);
  }
  return released;
}

export function releaseValue(value: Value): string | number | boolean | XPathNode[] {
  return typeof value !== "object" ? value : isNodeSet(value) ? releaseNodes(value) : toText(value);
}
