import { LINKS, Probe, WALKS, firstIn, type Link, type Test, type Walk } from "./axes.js";
import { topOf } from "./document-order.js";
import { rankAfter } from "./element-index.js";
import type { Evaluation } from "./evaluation.js";
import type { Axis, NodeTest } from "./grammar/syntax.js";
import { isParent, nextOutside, type Parent, type XPathNode } from "./nodes.js";
import type { Predicate } from "./predicates.js";
import type { NodeSet } from "./values.js";

/** How much of a result is needed. */
export const Want = { All: 0, First: 1, Any: 2 } as const;
export type Want = (typeof Want)[keyof typeof Want];

const MANY_PARENTS = 64;

/** One step of a path. From many nodes it visits none twice, and it sorts only where it has to. */
export class CompiledStep {
  readonly probe: Probe;
  /** The predicates from the first that needs a position. */
  readonly positional: readonly Predicate[];
  readonly #walk: Walk;
  readonly #isReverse: boolean;
  readonly #searchesByName: boolean;
  /** Whether the results from each node, one after another, are in document order. */
  readonly #isOrdered: boolean;

  /** With `isFromFlat`, none of the nodes that it starts from lies within another. */
  constructor(
    readonly axis: Axis,
    test: NodeTest,
    uri: string | undefined,
    predicates: readonly Predicate[],
    isFromFlat: boolean,
  ) {
    const count = [...predicates, undefined].findIndex((predicate) => !predicate?.test);
    this.probe = new Probe(
      axis,
      test,
      uri,
      allOf(predicates.slice(0, count).map(({ test }) => test!)),
    );
    this.positional = predicates.slice(count);
    this.#walk = WALKS[axis];
    this.#searchesByName = axis === "descendant" && this.probe.kind === "element";
    this.#isReverse = /^(?:anc|prec)/.test(axis);
    this.#isOrdered =
      /^(?:self|attribute|namespace)$/.test(axis) || (isFromFlat && /^(?:child|desc)/.test(axis));
  }

  fromOne(origin: XPathNode, evaluation: Evaluation, want: Want): NodeSet {
    const { positional } = this;
    const needsOne = want === Want.Any || (want === Want.First && !this.#isReverse);
    const limit = positional.length > 0 ? positional[0].limit : needsOne ? 1 : Infinity;
    const indexed = limit === Infinity ? this.#fromIndex(origin, evaluation) : undefined;
    let found: NodeSet = indexed ?? [];
    if (!indexed) this.#walk(origin, this.probe, evaluation, found as XPathNode[], limit);
    for (let index = 0; index < positional.length && found.length > 0; index++)
      found = positional[index].apply(found, evaluation);
    return this.#isReverse && found.length > 1 ? (found as XPathNode[]).reverse() : found;
  }

  fromMany(origins: NodeSet, evaluation: Evaluation, want: Want): NodeSet {
    if (origins.length < 2)
      return origins.length === 0 ? origins : this.fromOne(origins[0], evaluation, want);
    const { axis, probe } = this;
    const isPlain = this.positional.length === 0;
    const isOrdered = this.#isOrdered;
    const link = LINKS[axis];
    if (isPlain && link) return this.#alongLinks(origins, link, evaluation);
    if (isPlain && !isOrdered && axis.startsWith("desc"))
      return this.#belowNested(origins, evaluation);
    if (
      isPlain &&
      (axis === "following" || axis === "preceding") &&
      topOf(origins[0]) === topOf(origins.at(-1)!)
    )
      return this.fromOne(
        axis === "preceding" ? origins.at(-1)! : firstToEnd(origins),
        evaluation,
        want,
      );

    const rare = isPlain && want === Want.All && this.#rareChildren(origins, evaluation);
    if (rare) return rare;

    const found: XPathNode[] = [];
    const limit = want === Want.Any || (want === Want.First && isOrdered) ? 1 : Infinity;
    for (let index = 0; index < origins.length && found.length < limit; index++) {
      if (isPlain && !(this.#searchesByName && limit > 1))
        this.#walk(origins[index], probe, evaluation, found, limit);
      else for (const node of this.fromOne(origins[index], evaluation, Want.All)) found.push(node);
    }
    return isOrdered ? found : evaluation.sort(found);
  }

  #fromIndex(origin: XPathNode, evaluation: Evaluation): XPathNode[] | undefined {
    if (!this.#searchesByName || !isParent(origin)) return undefined;
    const { localName, uri, filter } = this.probe;
    const named = evaluation.indexFor(origin)?.below(origin, localName, uri);
    return filter ? named?.filter((node) => filter(node, evaluation)) : named;
  }

  /** Where the document has fewer elements of the name than there are parents to look in, it asks those. */
  #rareChildren(origins: NodeSet, evaluation: Evaluation): NodeSet | undefined {
    const { localName, uri, filter } = this.probe;
    if (this.axis !== "child" || this.probe.kind !== "element" || origins.length < MANY_PARENTS)
      return undefined;
    const [first] = origins;
    if (!isParent(first) || topOf(first) !== topOf(origins.at(-1)!)) return undefined;
    const named = evaluation.indexFor(first)?.named(localName, uri);
    if (!named || named.length > origins.length) return undefined;
    const parents = new Set<XPathNode | undefined>(origins);
    return named.filter(
      (node) => parents.has(node._parent) && (!filter || filter(node, evaluation)),
    );
  }

  /** Where two chains meet, the rest is the same. */
  #alongLinks(origins: NodeSet, link: Link, evaluation: Evaluation): NodeSet {
    const { probe } = this;
    const visited = new Set<XPathNode>();
    const found: XPathNode[] = [];
    for (const origin of origins) {
      const start = found.length;
      let node =
        this.axis === "ancestor-or-self" ? origin : link(origin, evaluation, probe.seesText);
      for (; node && visited.size < visited.add(node).size; node = link(node, evaluation, false))
        if (probe.accepts(node, evaluation)) found.push(node);
      if (this.#isReverse && found.length > start + 1)
        for (const nearer of found.splice(start).reverse()) found.push(nearer);
    }
    return evaluation.sort(found);
  }

  /** An origin that is met below an earlier one needs no walk of its own. */
  #belowNested(all: NodeSet, evaluation: Evaluation): NodeSet {
    const { probe } = this;
    const origins = all.filter(isParent);
    const found: XPathNode[] = [];
    for (let index = 0; index < origins.length;) {
      const origin = origins[index++];
      const indexed = this.#fromIndex(origin, evaluation);
      if (indexed) {
        for (const node of indexed) found.push(node);
        const end = rankAfter(origin);
        const root = evaluation.rootOf(origin);
        const isWithin = (other: Parent | undefined): boolean =>
          other !== undefined &&
          other._order > origin._order &&
          other._order < end &&
          evaluation.rootOf(other) === root;
        while (isWithin(origins[index])) index++;
        continue;
      }
      if (this.axis !== "descendant" && probe.accepts(origin, evaluation)) found.push(origin);
      for (
        let node = firstIn(origin, probe);
        node;
        node = (node.kind === "element" && firstIn(node, probe)) || nextOutside(node, origin)
      ) {
        if (index < origins.length && node === origins[index]) index++;
        if (probe.accepts(node, evaluation)) found.push(node);
      }
    }
    if (this.axis === "descendant" || origins.length === all.length) return found;
    return evaluation.sort(
      found.concat(all.filter((node) => !isParent(node) && probe.accepts(node, evaluation))),
    );
  }
}

function allOf(tests: readonly Test[]): Test | undefined {
  return tests.length > 1
    ? (node, evaluation) => tests.every((test) => test(node, evaluation))
    : tests[0];
}

/** Whatever follows any of the nodes follows the one that ends first. */
function firstToEnd(nodes: NodeSet): XPathNode {
  let index = 1;
  for (; index < nodes.length; index++) {
    let ancestor = nodes[index]._parent;
    while (ancestor && ancestor !== nodes[index - 1]) ancestor = ancestor._parent;
    if (!ancestor) break;
  }
  return nodes[index - 1];
}
