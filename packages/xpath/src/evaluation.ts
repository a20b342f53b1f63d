import { XmlDocument, type XmlElement } from "@holdall/loader-tree";
import { scopeAt } from "@holdall/loader-tree/internal";
import { XML_NAMESPACE, trimSpace } from "@holdall/xml/internal";
import { rankTree, sortByRank, sortIfNear, topOf } from "./document-order.js";
import { ElementIndex } from "./element-index.js";
import { XPathNamespace, isParent, type Parent, type XPathNode } from "./nodes.js";
import { toText, type NodeSet, type Value } from "./values.js";

const SHORT_CLIMB = 32;

/** The state of one query, or of one transform. No tree changes while it lasts. */
export class Evaluation {
  position = 1;
  size = 1;
  /** Nodes from outside, whose trees may have changed since they were ranked. */
  #unchecked: XPathNode[] = [];
  #lastAsked: XPathNode | undefined;
  #lastRoot: XPathNode | undefined;
  #indexed: XPathNode | undefined;
  #index: ElementIndex | undefined;
  #memos: Map<unknown, Map<unknown, unknown>> | undefined;
  /** A document for each element that has none, so that "/" and "//" work there too. */
  #standIns: Map<XPathNode, XmlDocument> | undefined;

  admit(node: XPathNode): void {
    if (node._parent === undefined || node._parent !== this.#unchecked.at(-1)?._parent)
      this.#unchecked.push(node);
  }

  toText(value: Value): string {
    return toText(value);
  }

  /** Takes over the array. */
  sort(nodes: XPathNode[]): NodeSet {
    if (nodes.length < 2) return nodes;
    if (this.#unchecked.length === 0) return sortByRank(nodes);
    return sortIfNear(nodes) ?? (this.checkRanks(), sortByRank(nodes));
  }

  checkRanks(): void {
    for (const top of this.#unchecked.splice(0).map(topOf))
      if (top.kind !== "namespace" && top._order === 0) rankTree(top, false);
  }

  /** What `owner` keeps until this ends. */
  memoOf<Key, Kept>(owner: unknown): Map<Key, Kept> {
    let memo = (this.#memos ??= new Map()).get(owner) as Map<Key, Kept> | undefined;
    if (!memo) this.#memos.set(owner, (memo = new Map()));
    return memo;
  }

  remember<Key, Kept>(owner: unknown, key: Key, find: () => Kept): Kept {
    const memo = this.memoOf<Key, Kept>(owner);
    let kept = memo.get(key);
    if (kept === undefined) memo.set(key, (kept = find()));
    return kept;
  }

  parentOf(node: XPathNode): Parent | undefined {
    if (node._parent || node.kind !== "element") return node._parent;
    const standIns = (this.#standIns ??= new Map<XPathNode, XmlDocument>());
    if (!standIns.has(node))
      standIns.set(node, Object.assign(new XmlDocument(), { _head: node, _tail: node }));
    return standIns.get(node);
  }

  rootOf(node: XPathNode): XPathNode {
    // Nodes mostly come in document order, so the last one's parent or that node itself is soon met.
    let top = node;
    const last = this.#lastAsked;
    for (let steps = 0; top._parent && top !== last && top !== last?._parent; steps++)
      top = steps < SHORT_CLIMB ? top._parent : this.#farTopOf(top);
    if (!top._parent) this.#lastRoot = this.parentOf(top) ?? top;
    this.#lastAsked = node;
    return this.#lastRoot!;
  }

  /** Remembers the way, so that no deep tree is climbed again for each of its nodes. */
  #farTopOf(start: XPathNode): XPathNode {
    const tops = this.memoOf<XPathNode, XPathNode>(topOf);
    const way: XPathNode[] = [];
    let node = start;
    for (; node._parent && !tops.has(node); node = node._parent) way.push(node);
    const top = tops.get(node) ?? node;
    for (const passed of way) tops.set(passed, top);
    return top;
  }

  /** The index of the node's document, if it has one. */
  indexFor(origin: Parent): ElementIndex | undefined {
    const root = this.rootOf(origin);
    // A stand-in is not its element's parent.
    if (root.kind !== "document" || root._head?._parent !== root) return undefined;
    const isWhole = origin === root || origin._parent === root;
    if (root !== this.#indexed || (isWhole && !this.#index))
      this.#index = ElementIndex.of(root, isWhole);
    this.#indexed = root;
    return this.#index;
  }

  namespacesOf(element: XmlElement): XPathNamespace[] {
    return this.remember(XPathNamespace, element, () =>
      [
        ["xml", XML_NAMESPACE],
        ...[...scopeAt(element)].filter(([prefix, uri]) => uri !== "" && prefix !== "xml"),
      ].map(
        ([prefix, uri], index, all) =>
          new XPathNamespace(prefix, uri, element, (index + 1) / (all.length + 1)),
      ),
    );
  }

  /** By `xml:id`, and by the attributes that the DTD declares as IDs. */
  idsIn(root: XPathNode): ReadonlyMap<string, XmlElement> {
    return this.remember("id", root, () => {
      const ids = new Map<string, XmlElement>();
      const lists = root.kind === "document" ? root._origin?.dtd?.attributeLists : undefined;
      for (const element of isParent(root) ? root.descendantElements() : []) {
        for (const { name, value } of element._appendAttributeEvents([])) {
          const isId =
            name.name === "xml:id" ||
            lists?.get(element.name)?.definitions.get(name.name)?.type === "ID";
          if (isId && !ids.has(trimSpace(value))) ids.set(trimSpace(value), element);
        }
      }
      return ids;
    });
  }
}
