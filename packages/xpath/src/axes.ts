import type { XmlContent, XmlDocument } from "@holdall/loader-tree";
import type { Evaluation } from "./evaluation.js";
import type { Axis, NodeTest } from "./grammar/syntax.js";
import {
  beginsText,
  isCharacterData,
  isContent,
  isParent,
  nameOf,
  nextOutside,
  type Parent,
  type XPathNode,
} from "./nodes.js";

export type Test = (node: XPathNode, evaluation: Evaluation) => boolean;

/** A step's node test, with those of its predicates that need no position. */
export class Probe {
  kind: XPathNode["kind"] | "node" | "parent";
  readonly localName: string | undefined;
  /** Text nodes are made on demand, so only a probe that may take one has them made. */
  seesText: boolean;

  constructor(
    axis: Axis,
    { type, localName }: NodeTest,
    readonly uri: string | undefined,
    readonly filter: Test | undefined,
  ) {
    const principal = axis === "attribute" || axis === "namespace" ? axis : "element";
    this.kind =
      type === "name"
        ? principal
        : type === "processing-instruction"
          ? "processingInstruction"
          : type;
    this.localName = localName;
    this.seesText = type === "text" || type === "node";
  }

  /** For the "//" before a step that only elements and documents can take. */
  takeOnlyParents(): void {
    this.kind = "parent";
    this.seesText = false;
  }

  accepts(node: XPathNode, evaluation: Evaluation): boolean {
    if (this.kind === "element") {
      if (node.kind !== "element") return false;
      const name = node._name;
      if (this.localName !== undefined && this.localName !== name.localName) return false;
      if (this.uri !== undefined && this.uri !== name.namespaceUri) return false;
    } else if (!this.#acceptsOther(node)) {
      return false;
    }
    return this.filter === undefined || this.filter(node, evaluation);
  }

  #acceptsOther(node: XPathNode): boolean {
    if (this.kind === "parent") return isParent(node);
    if (isCharacterData(node)) return this.seesText && beginsText(node);
    if (this.kind === "node") return node.kind !== "docType";
    return (
      node.kind === this.kind &&
      (this.localName === undefined || this.localName === nameOf(node, "localName")) &&
      (this.uri === undefined || this.uri === nameOf(node, "namespaceUri"))
    );
  }
}

/** Adds what the probe accepts, nearest first, until `found` has `limit` nodes. */
export type Walk = (
  origin: XPathNode,
  probe: Probe,
  evaluation: Evaluation,
  found: XPathNode[],
  limit: number,
) => void;
/** From a node to the next on an axis that is a plain chain. */
export type Link = (
  node: XPathNode,
  evaluation: Evaluation,
  seesText: boolean,
) => XPathNode | undefined;

const toParent: Link = (node, evaluation) => evaluation.parentOf(node);
const toNext: Link = (node, _, seesText) =>
  !isContent(node) ? undefined : seesText ? node.nextSibling : node._next;
const toPrevious: Link = (node, _, seesText) =>
  !isContent(node) ? undefined : seesText ? node.previousSibling : node._previous;

export const LINKS: Partial<Record<Axis, Link>> = {
  ancestor: toParent,
  "ancestor-or-self": toParent,
  "following-sibling": toNext,
  "preceding-sibling": toPrevious,
};

function along(link: Link): Walk {
  return (origin, probe, evaluation, found, limit) => {
    for (
      let node = link(origin, evaluation, probe.seesText);
      node;
      node = link(node, evaluation, false)
    )
      if (probe.accepts(node, evaluation) && found.push(node) >= limit) return;
  };
}

function among(
  list: (origin: XPathNode, evaluation: Evaluation) => readonly XPathNode[] | undefined,
): Walk {
  return (origin, probe, evaluation, found, limit) => {
    for (const node of list(origin, evaluation) ?? [])
      if (probe.accepts(node, evaluation) && found.push(node) >= limit) return;
  };
}

function orSelf(walk: Walk | undefined): Walk {
  return (origin, probe, evaluation, found, limit) => {
    if (!probe.accepts(origin, evaluation) || found.push(origin) < limit)
      walk?.(origin, probe, evaluation, found, limit);
  };
}

export function firstIn(parent: Parent, probe: Probe): XmlContent | undefined {
  return probe.seesText ? parent.firstChild : parent._head;
}

const descendant: Walk = (origin, probe, evaluation, found, limit) => {
  if (!isParent(origin)) return;
  for (
    let node = firstIn(origin, probe);
    node;
    node = (node.kind === "element" && firstIn(node, probe)) || nextOutside(node, origin)
  )
    if (probe.accepts(node, evaluation) && found.push(node) >= limit) return;
};

const following: Walk = (origin, probe, evaluation, found, limit) => {
  if (!isContent(origin) && origin._parent)
    descendant(origin._parent, probe, evaluation, found, limit);
  for (let above: XPathNode | undefined = origin; above; above = above._parent)
    for (
      let node = toNext(above, evaluation, probe.seesText);
      node && found.length < limit;
      node = toNext(node, evaluation, false)
    )
      descendantOrSelf(node, probe, evaluation, found, limit);
};

const preceding: Walk = (origin, probe, evaluation, found, limit) => {
  let node = (isContent(origin) ? origin : origin._parent) as XmlContent | XmlDocument | undefined;
  for (let ancestor = node?._parent; node;) {
    const previous = toPrevious(node, evaluation, probe.seesText) as XmlContent | undefined;
    node = previous ?? node._parent;
    if (previous) while (node!.kind === "element" && firstIn(node!, probe)) node = node!._tail;
    if (node === ancestor) ancestor = ancestor?._parent;
    else if (probe.accepts(node!, evaluation) && found.push(node!) >= limit) return;
  }
};

const descendantOrSelf = /* @__PURE__ */ orSelf(descendant);

export const WALKS: Readonly<Record<Axis, Walk>> = {
  self: /* @__PURE__ */ orSelf(undefined),
  child(origin, probe, evaluation, found, limit) {
    if (!isParent(origin)) return;
    for (let node = firstIn(origin, probe); node; node = node._next)
      if (probe.accepts(node, evaluation) && found.push(node) >= limit) return;
  },
  parent(origin, probe, evaluation, found) {
    const parent = evaluation.parentOf(origin);
    if (parent && probe.accepts(parent, evaluation)) found.push(parent);
  },
  attribute: /* @__PURE__ */ among((origin) =>
    origin.kind === "element" ? origin._attributes : undefined,
  ),
  namespace: /* @__PURE__ */ among((origin, evaluation) =>
    origin.kind === "element" ? evaluation.namespacesOf(origin) : undefined,
  ),
  descendant,
  "descendant-or-self": descendantOrSelf,
  ancestor: /* @__PURE__ */ along(toParent),
  "ancestor-or-self": /* @__PURE__ */ orSelf(/* @__PURE__ */ along(toParent)),
  "following-sibling": /* @__PURE__ */ along(toNext),
  "preceding-sibling": /* @__PURE__ */ along(toPrevious),
  following,
  preceding,
};
