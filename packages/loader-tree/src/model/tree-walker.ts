import type { XmlAttributeEvent, XmlHandler } from "@holdall/xml";
import { declarationName, emitCData, emitEntityReference, trimSpace } from "@holdall/xml/internal";
import type { XmlDocument } from "./document.js";
import type { XmlElement } from "./element.js";
import type { XmlText } from "./leaves.js";
import type { XmlContent } from "./node.js";
import { scopeAt, toNamespaces, withInherited } from "./scope.js";
import {
  checkLayoutOptions,
  layoutOf,
  outerLayout,
  type Layout,
  type LayoutOptions,
} from "./layout.js";

/** Tells a handler what a node holds, one step at a time, so that a stream can pause it. */
export class TreeWalker {
  /** The elements that are open, and the layout inside each. The first layout is the one around them. */
  readonly #open: XmlElement[] = [];
  readonly #layouts: Layout[];
  #next: XmlContent | undefined;

  constructor(
    private readonly top: XmlContent,
    private readonly handler: XmlHandler,
    private readonly options: LayoutOptions,
    private readonly inherited = toNamespaces(scopeAt(top._parent)),
  ) {
    checkLayoutOptions(options);
    this.#layouts = [outerLayout(top, options)];
    this.#next = top;
  }

  /** False when there is nothing left. */
  step(): boolean {
    const node = this.#next;
    const layout = this.#layouts.at(-1)!;
    if (!node) return this.#endElement(layout);

    const isTop = node === this.top;
    this.#next = isTop ? undefined : node._next;
    if (node.kind === "text") {
      if (layout !== "block" || isTop) this.#text(node, layout);
      return true;
    }
    if (layout === "block" && !isTop) this.#newLine();
    if (node.kind === "element") this.#startElement(node, layout);
    else if (node.kind === "cdata") emitCData(this.handler, node.text);
    else if (node.kind === "comment") this.handler.comment?.(node.text);
    else if (node.kind === "entityRef") emitEntityReference(this.handler, node.name);
    else if (node.kind === "processingInstruction")
      this.handler.processingInstruction?.(node.target, node.data);
    else
      this.handler.docType?.({
        name: node.name,
        publicId: node.publicId,
        systemId: node.systemId,
        internalSubset: node.internalSubset,
      });
    return true;
  }

  #startElement(element: XmlElement, outer: Layout): void {
    const declarations =
      element === this.top ? withInherited(element, this.inherited) : element._declarations;
    this.handler.startElement?.(element._name, attributeEventsOf(element, declarations));
    this.#open.push(element);
    this.#layouts.push(layoutOf(element, outer));
    this.#next = element.firstChild;
  }

  #endElement(layout: Layout): boolean {
    const element = this.#open.pop();
    if (!element) return false;
    this.#layouts.pop();
    if (layout === "block") this.#newLine();
    this.handler.endElement?.(element._name);
    this.#next = element === this.top ? undefined : element._next;
    return true;
  }

  #text(first: XmlText, layout: Layout): void {
    let { text } = first;
    for (; this.#next?.kind === "text"; this.#next = this.#next._next) text += this.#next.text;
    const mode = layout === "verbatim" ? "keep" : (this.options.text ?? "keep");
    if (mode === "normalize") text = text.replace(/[ \t\r\n]+/g, " ");
    if (mode !== "keep" && layout !== "inline") {
      // A side that touches other content is shielded from trimming.
      const [before, after] = [
        first._previous && first !== this.top ? "|" : "",
        this.#next ? "|" : "",
      ];
      text = trimSpace(before + text + after).slice(before.length, after ? -1 : undefined);
    }
    if (text !== "") this.handler.text?.(text);
  }

  #newLine(): void {
    const { indent } = this.options;
    if (indent !== undefined) this.handler.text?.(`\n${indent.repeat(this.#open.length)}`);
  }
}

/** Declarations come first. */
export function attributeEventsOf(
  element: XmlElement,
  declarations = element._declarations,
): XmlAttributeEvent[] {
  const events = declarations?.map(({ prefix, uri }) => ({
    name: declarationName(prefix),
    value: uri,
  }));
  return element._appendAttributeEvents(events ?? []);
}

/** Tells a handler what a node holds. An element brings the namespaces that it inherits. */
export function walkTree(
  node: XmlDocument | XmlContent,
  handler: XmlHandler,
  options: LayoutOptions = {},
): void {
  for (const top of node.kind === "document" ? node.content : [node]) {
    const walker = new TreeWalker(top, handler, options);
    while (walker.step());
  }
}
