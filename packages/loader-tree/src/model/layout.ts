import { isBlank } from "@holdall/xml/internal";
import type { XmlElement } from "./element.js";
import type { XmlNode } from "./node.js";

export interface LayoutOptions {
  /** Spaces or tabs for one level. Only elements that hold nothing but other markup are laid out. */
  indent?: string | undefined;
  /**
   * "trim" drops white space between elements and around an element's text. "normalize" also
   * makes each run of it one space. Neither joins two words. Default: "keep".
   */
  text?: "keep" | "trim" | "normalize" | undefined;
}

/**
 * How an element's content is written. "block" content holds no text of its own, "text" is the
 * outermost element that does, and "inline" lies within that.
 */
export type Layout = "block" | "text" | "inline" | "verbatim";

export function checkLayoutOptions({ indent, text = "keep" }: LayoutOptions): void {
  if (indent !== undefined && (typeof indent !== "string" || !/^[ \t]*$/.test(indent))) {
    throw new TypeError(
      "indent must be a string of spaces or tabs, since anything else would be content",
    );
  }
  if (!["keep", "trim", "normalize"].includes(text))
    throw new TypeError('text must be "keep", "trim" or "normalize"');
}

/** The layout that surrounds a node that is written on its own. */
export function outerLayout(node: XmlNode, { indent, text = "keep" }: LayoutOptions): Layout {
  if (indent === undefined && text === "keep") return "verbatim";
  for (let ancestor = node._parent; ancestor?.kind === "element"; ancestor = ancestor._parent) {
    if (preservesSpace(ancestor)) return "verbatim";
  }
  return "block";
}

export function layoutOf(element: XmlElement, outer: Layout): Layout {
  if (outer === "verbatim" || preservesSpace(element)) return "verbatim";
  if (outer !== "block") return "inline";
  return holdsOnlyMarkup(element) ? "block" : "text";
}

function preservesSpace(element: XmlElement): boolean {
  return element.getAttributeValue("xml:space") === "preserve";
}

function holdsOnlyMarkup(element: XmlElement): boolean {
  let hasElement = false;
  let hasLineBreak = false;
  let hasSpaceBetweenElements = false;
  for (let child = element.firstChild; child; child = child._next) {
    if (child.kind === "cdata" || child.kind === "entityRef") return false;
    hasElement ||= child.kind === "element";
    if (child.kind !== "text") continue;
    if (!isBlank(child.text)) return false;
    hasLineBreak ||= child.text.includes("\n");
    hasSpaceBetweenElements ||= child._previous !== undefined && child._next !== undefined;
  }
  // In `<b>two</b> <i>words</i>` the space is text. Layout comes with line breaks.
  return hasElement && (hasLineBreak || !hasSpaceBetweenElements);
}
