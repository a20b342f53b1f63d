import { messageOf } from "@holdall/core/internal/errors";
import { isXPath10 } from "@holdall/xml/internal";
import type { XmlAttribute } from "../model/attribute.js";
import type { XmlDocument } from "../model/document.js";
import type { XmlContent, XmlNode } from "../model/node.js";
import { XPathError } from "../xpath-error.js";
import { evaluate } from "./evaluate.js";
import { parseModule } from "./syntax-tree.js";

/** An unknown variable or prefix would be no better off there. */
const FAILS_ANYWAY = /XPST0008|XPST0081|choose with/;
const ADVICE = " This is XPath 3.1; `XPath` runs the expression as XPath 1.0, which allows it.";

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
    const mayHelp = !FAILS_ANYWAY.test(messageOf(error)) && isXPath10(expression);
    throw new XPathError(expression, error, mayHelp ? ADVICE : "");
  }
}
