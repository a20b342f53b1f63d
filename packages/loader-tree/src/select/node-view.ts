import type { IDomFacade } from "fontoxpath";
import type { XmlAttribute } from "../model/attribute.js";
import { XmlDocument } from "../model/document.js";
import { characterData, type XmlElement } from "../model/element.js";
import type { XmlContent, XmlNode } from "../model/node.js";

type AnyNode = XmlContent | XmlAttribute | XmlDocument;

const NODE_TYPES = {
  element: 1,
  attribute: 2,
  text: 3,
  cdata: 3,
  entityRef: 3,
  processingInstruction: 7,
  comment: 8,
  document: 9,
  docType: 10,
};
const TEXT_NODE = 3;

/**
 * A node as XPath sees it, for the length of one query. XPath knows no CDATA or entity references:
 * each run of character data is one text node, which stands for the first node of the run.
 */
export class NodeView {
  readonly nodeType: number;
  /** Among the parent's attributes and children, once the parent has been asked for them. */
  #index: number | undefined;
  #parent: NodeView | null | undefined;
  #children: NodeView[] | undefined;
  #attributes: NodeView[] | undefined;
  #depth: number | undefined;

  constructor(
    readonly node: AnyNode,
    private readonly tree: TreeView,
    parent?: NodeView,
  ) {
    this.nodeType = NODE_TYPES[node.kind];
    this.#parent = parent;
  }

  get nodeName(): string {
    return this.node.kind === "processingInstruction"
      ? this.node.target
      : (this.node as XmlElement).name;
  }

  get name(): string {
    return this.nodeName;
  }

  get target(): string {
    return this.nodeName;
  }

  get localName(): string {
    return (this.node as XmlElement).localName;
  }

  get prefix(): string | null {
    return (this.node as XmlElement).prefix || null;
  }

  get namespaceURI(): string | null {
    return (this.node as XmlElement).namespaceUri || null;
  }

  /** The nodes of the tree that this one stands for. */
  get nodes(): XmlNode[] {
    if (this.nodeType !== TEXT_NODE) return this.tree.standIns.has(this.node) ? [] : [this.node];
    const run: XmlNode[] = [];
    for (let node: AnyNode | undefined = this.node; isCharacterData(node); node = node._next)
      run.push(node);
    return run;
  }

  get data(): string {
    const { node } = this;
    if (node.kind === "attribute") return node.value;
    if (node.kind === "processingInstruction") return node.data;
    return node.kind === "comment"
      ? node.text
      : (this.nodes as XmlContent[]).map(characterData).join("");
  }

  get value(): string {
    return this.data;
  }

  get parent(): NodeView | null {
    if (this.#parent !== undefined) return this.#parent;
    const { node } = this;
    const parent =
      node._parent ?? (node.kind === "element" ? this.tree.makeStandIn(node) : undefined);
    return (this.#parent = parent ? this.tree.pin(parent) : null);
  }

  get children(): NodeView[] {
    if (this.#children) return this.#children;
    const { node } = this;
    const children: NodeView[] = [];
    const first =
      this.tree.standIns.get(node) ??
      (node.kind === "element" || node.kind === "document" ? node.firstChild : undefined);
    for (let child = first; child; child = child._next) {
      if (hasView(child)) children.push(this.#adopt(child, children.length));
    }
    return (this.#children = children);
  }

  get attributes(): NodeView[] {
    const own = this.node.kind === "element" ? (this.node._attributes ?? []) : [];
    return (this.#attributes ??= own.map((attribute, index) =>
      this.#adopt(attribute, index - own.length),
    ));
  }

  sibling(step: 1 | -1): NodeView | null {
    if (this.node.kind === "attribute") return null;
    const { parent } = this;
    if (!parent) return null;
    if (parent.#children) return parent.#children[this.#index! + step] ?? null;
    // A step from the context node should not cost as much as all its siblings.
    let node: AnyNode | undefined = this.node;
    do node = step > 0 ? node.nextSibling : node.previousSibling;
    while (node && !hasView(node));
    return node ? this.tree.pin(node) : null;
  }

  /** Negative if `a` comes first in document order. Takes time by depth, not by the number of siblings. */
  static compare(this: void, a: NodeView, b: NodeView): number {
    const depthDifference = a.#level - b.#level;
    for (let excess = depthDifference; excess > 0; excess--) a = a.parent!;
    for (let excess = depthDifference; excess < 0; excess++) b = b.parent!;
    if (a === b) return depthDifference;
    while (a.parent !== b.parent) {
      a = a.parent!;
      b = b.parent!;
    }
    return a.parent ? a.#position - b.#position : a.tree.rankOf(a) - b.tree.rankOf(b);
  }

  get #level(): number {
    if (this.#depth !== undefined) return this.#depth;
    let depth = 0;
    let ancestor = this.parent;
    for (; ancestor && ancestor.#depth === undefined; ancestor = ancestor.parent) depth++;
    return (this.#depth = depth + (ancestor ? ancestor.#depth! + 1 : 0));
  }

  get #position(): number {
    if (this.#index === undefined)
      void (this.node.kind === "attribute" ? this.parent!.attributes : this.parent!.children);
    return this.#index!;
  }

  #adopt(node: AnyNode, index: number): NodeView {
    const view = this.tree.pinned.get(node) ?? new NodeView(node, this.tree, this);
    view.#index = index;
    return view;
  }
}

function hasView(node: AnyNode): boolean {
  return node.kind !== "docType" && !(isCharacterData(node) && isCharacterData(node._previous));
}

function isCharacterData(node: AnyNode | undefined): node is XmlContent {
  return node !== undefined && NODE_TYPES[node.kind] === TEXT_NODE;
}

/** Makes sure that a query sees each node through one view only. */
export class TreeView {
  /** The views that were made from below: the context, variables and their ancestors. */
  readonly pinned = new Map<AnyNode, NodeView>();
  /** A document for each element that has none, so that "/" and "//" work there too. */
  readonly standIns = new Map<AnyNode, XmlContent>();
  readonly #ranks = new Map<NodeView, number>();

  /** Must be called for every starting node before the query runs. */
  enter(start: XmlNode): NodeView {
    let node = start as AnyNode;
    while (isCharacterData(node) && isCharacterData(node._previous)) node = node._previous;
    const view = this.pin(node);
    for (let ancestor = view.parent; ancestor;) ancestor = ancestor.parent;
    return view;
  }

  pin(node: AnyNode): NodeView {
    let view = this.pinned.get(node);
    if (!view) this.pinned.set(node, (view = new NodeView(node, this)));
    return view;
  }

  makeStandIn(element: XmlElement): XmlDocument {
    const document = new XmlDocument();
    this.standIns.set(document, element);
    return document;
  }

  /** Separate trees have no order of their own, only a stable one. */
  rankOf(top: NodeView): number {
    if (!this.#ranks.has(top)) this.#ranks.set(top, this.#ranks.size);
    return this.#ranks.get(top)!;
  }
}

export const viewFacade = {
  getAllAttributes: (view: NodeView) => view.attributes,
  getAttribute: (view: NodeView, name: string) =>
    (view.node.kind === "element" ? view.node.getAttributeValue(name) : null) ?? null,
  getChildNodes: (view: NodeView) => view.children,
  getData: (view: NodeView) => view.data,
  getFirstChild: (view: NodeView) => view.children[0] ?? null,
  getLastChild: (view: NodeView) => view.children.at(-1) ?? null,
  getNextSibling: (view: NodeView) => view.sibling(1),
  getParentNode: (view: NodeView) => view.parent,
  getPreviousSibling: (view: NodeView) => view.sibling(-1),
} as unknown as IDomFacade;
