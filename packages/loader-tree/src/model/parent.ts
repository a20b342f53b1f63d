import { willChange, willRestructure } from "./change-watch.js";
import type { XmlDocument } from "./document.js";
import type { XmlElement } from "./element.js";
import { CHECKED, XmlText } from "./leaves.js";
import { matchesName, type XmlNamespace } from "./namespace.js";
import { XmlNode, type XmlContent } from "./node.js";
import { dropRedundantDeclarations, scopeAt, toNamespaces, withInherited } from "./scope.js";
import { checkCanJoin, checkDocumentContent, checkIsChild } from "./tree-checks.js";

/** A string becomes an `XmlText`. */
export type XmlContentInput = XmlContent | string | Iterable<XmlContent | string>;

/** An element or a document. A change that is refused leaves the tree as it was. */
export abstract class XmlParent extends XmlNode {
  /** @internal */
  _head: XmlContent | undefined = undefined;
  /** @internal */
  _tail: XmlContent | undefined = undefined;
  /**
   * @internal Half of a parsed document's nodes are text, and few are ever looked at as nodes. So
   * until `_makeTextNodes`, each text is a plain string: here, or in the `_textBefore` of the child
   * that follows it. `_head` and `_next` skip such text; `firstChild` and `nextSibling` do not.
   */
  _textAtEnd: string | undefined = undefined;

  get firstChild(): XmlContent | undefined {
    this._makeTextNodes();
    return this._head;
  }

  get lastChild(): XmlContent | undefined {
    this._makeTextNodes();
    return this._tail;
  }

  /** A new array each time, so the tree may be changed while looping over it. */
  get content(): XmlContent[] {
    const content: XmlContent[] = [];
    for (let child = this.firstChild; child; child = child._next) content.push(child);
    return content;
  }

  /** Everything below, in document order. The node just given may be detached or replaced. */
  descendants(): Generator<XmlContent, void> {
    return walk(
      this,
      (parent) => parent.firstChild,
      () => true,
    );
  }

  /** The elements below, all or by name, in document order. */
  descendantElements(
    name?: string,
    namespace?: string | XmlNamespace,
  ): Generator<XmlElement, void> {
    const isWanted = (node: XmlContent): boolean => isElementNamed(node, name, namespace);
    return walk(this, (parent) => parent._head, isWanted) as Generator<XmlElement, void>;
  }

  addContent(...content: XmlContentInput[]): this {
    return this._splice(undefined, [], content);
  }

  /** `position` is an index into `content`, or the child to insert before. */
  insertContent(position: number | XmlContent, ...content: XmlContentInput[]): this {
    if (typeof position !== "number") {
      checkIsChild(this, position);
      return this._splice(position, [], content);
    }
    let before = this.firstChild;
    let index = 0;
    for (; index < position && before; index++) before = before._next;
    if (index !== position)
      throw new RangeError(`there is no position ${position} in this content`);
    return this._splice(before, [], content);
  }

  replaceContent(child: XmlContent, ...replacement: XmlContentInput[]): this {
    checkIsChild(this, child);
    return this._splice(child.nextSibling, [child], replacement);
  }

  removeContent(child: XmlContent): this {
    return this.replaceContent(child);
  }

  /** Replaces all content. */
  setContent(...content: XmlContentInput[]): this {
    return this._splice(undefined, this.content, content);
  }

  override clone(): this {
    const copy = this._copy() as this;
    const pending: [original: XmlParent, copy: XmlParent][] = [[this, copy]];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      for (let child = pair[0].firstChild; child; child = child._next) {
        const childCopy = child._copy();
        pair[1]._link(childCopy, undefined);
        if (child.kind === "element") pending.push([child, childCopy as XmlElement]);
      }
    }
    return copy;
  }

  /** @internal */
  _makeTextNodes(): void {
    if (this._textAtEnd === undefined) return;
    for (let child = this._head; child; child = child._next) {
      if (child._textBefore !== "") this._link(new XmlText(child._textBefore, CHECKED), child);
      child._textBefore = "";
    }
    if (this._textAtEnd) this._link(new XmlText(this._textAtEnd, CHECKED), undefined);
    this._textAtEnd = undefined;
  }

  /** @internal Inserts without any check, before `next` or else at the end. */
  _link(node: XmlContent, next: XmlContent | undefined): void {
    const previous = next === undefined ? this._tail : next._previous;
    node._parent = this as XmlParent as XmlElement | XmlDocument;
    node._previous = previous;
    node._next = next;
    if (previous === undefined) this._head = node;
    else previous._next = node;
    if (next === undefined) this._tail = node;
    else next._previous = node;
  }

  /** @internal The one way in which content changes: `leaving` go, and `input` comes before `next`. */
  _splice(
    next: XmlContent | undefined,
    leaving: readonly XmlContent[],
    input: readonly XmlContentInput[],
  ): this {
    const nodes = toNodes(input, this);
    const gone = new Set(leaving);
    this._makeTextNodes();
    checkCanJoin(this, nodes, gone);
    if (this.kind === "document") {
      const kept = this.content.filter((child) => !gone.has(child));
      const index = next ? kept.indexOf(next) : kept.length;
      checkDocumentContent([...kept.slice(0, index), ...nodes, ...kept.slice(index)]);
    }

    willRestructure(this);
    nodes.forEach(willChange);
    const inherited = leaving.some(({ kind }) => kind === "element")
      ? toNamespaces(scopeAt(this))
      : [];
    for (const child of leaving) {
      if (child.kind === "element") child._declarations = withInherited(child, inherited);
      unlink(this, child);
      child._order = 0;
    }
    if (nodes.length > 0) forgetOrder(this);
    for (const node of nodes) {
      this._link(node, next);
      if (node.kind === "element") dropRedundantDeclarations(node);
    }
    return this;
  }
}

/** Without a name, any element will do. */
export function isElementNamed(
  node: XmlContent,
  name: string | undefined,
  namespace: string | XmlNamespace | undefined,
): node is XmlElement {
  return (
    node.kind === "element" && (name === undefined || matchesName(node._name, name, namespace))
  );
}

function* walk(
  top: XmlParent,
  firstOf: (parent: XmlParent) => XmlContent | undefined,
  isWanted: (node: XmlContent) => boolean,
): Generator<XmlContent, void> {
  const following = [firstOf(top)];
  while (following.length > 0) {
    const node = following.pop();
    if (!node) continue;
    const parent = node._parent;
    const next = node._next;
    if (isWanted(node)) yield node;
    const isInPlace = node._parent === parent;
    following.push(isInPlace ? node._next : next);
    if (isInPlace && node.kind === "element") following.push(firstOf(node));
  }
}

/** Above a node that has no rank, none has. So a run of changes costs one climb. */
function forgetOrder(changed: XmlParent): void {
  for (let node: XmlParent | undefined = changed; node?._order; node = node._parent)
    node._order = 0;
}

function unlink(parent: XmlParent, child: XmlContent): void {
  const { _previous: previous, _next: next } = child;
  if (previous) previous._next = next;
  else parent._head = next;
  if (next) next._previous = previous;
  else parent._tail = previous;
  child._parent = child._previous = child._next = undefined;
}

function toNodes(input: readonly XmlContentInput[], parent: XmlParent): XmlContent[] {
  return input
    .flatMap((item) =>
      typeof item === "object" && item !== null && Symbol.iterator in item ? [...item] : [item],
    )
    .filter((item) => item !== "")
    .map((item) => {
      if (typeof item === "string") return new XmlText(parent._checkText(item, "text"), CHECKED);
      if (item instanceof XmlNode) return item;
      throw new TypeError(
        `content must be a node or a string, not ${item === null ? "null" : typeof item}`,
      );
    });
}
