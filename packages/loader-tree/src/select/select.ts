import { messageOf } from "@holdall/core/internal/errors";
import type { XmlAttribute } from "../model/attribute.js";
import type { XmlDocument } from "../model/document.js";
import type { XmlContent, XmlNode } from "../model/node.js";
import { XPathError } from "../xpath-error.js";
import { adviceOn } from "./advice.js";
import { evaluate } from "./evaluate.js";
import { parseModule } from "./syntax-tree.js";

export type XPathItem = XmlDocument | XmlContent | XmlAttribute | string | number | boolean | Date;

/** An array becomes a sequence. */
export type XPathVariable = XPathItem | readonly XPathItem[];

export interface SelectOptions {
  /** Adds to the document's own prefixes. The prefix "" is for unprefixed element names. */
  namespaces?: Readonly<Record<string, string>> | undefined;
  /** The way to bring users' text into a query. */
  variables?: Readonly<Record<string, XPathVariable>> | undefined;
}

/** Evaluates XPath 3.1. `T` is the caller's word for what the expression gives; it is not checked. */
export function select<T extends XPathItem = XPathItem>(
  context: XmlNode,
  expression: string,
  options: SelectOptions = {},
): T[] {
  try {
    return evaluate(context, `select ${expression}`, () => parseModule(expression), options) as T[];
  } catch (error) {
    const advice = (context as { nodeType?: number } | undefined)?.nodeType
      ? " The context is a DOM node; `fromDom` makes a tree of its document or element."
      : adviceOn(expression, messageOf(error));
    throw new XPathError(expression, error, advice);
  }
}
