import { checkCharacters, findForbidden } from "@holdall/xml/internal";
import { describeNode } from "./markup.js";
import type { XmlDocument } from "./document.js";
import type { XmlElement } from "./element.js";
import type {
  XmlCData,
  XmlComment,
  XmlDocType,
  XmlEntityRef,
  XmlProcessingInstruction,
  XmlText,
} from "./leaves.js";

export type XmlContent =
  | XmlElement
  | XmlText
  | XmlCData
  | XmlComment
  | XmlProcessingInstruction
  | XmlEntityRef
  | XmlDocType;

const INSPECT_LENGTH = 2000;

/** What every part of a tree has. Siblings are linked, so that any change takes constant time. */
export abstract class XmlNode {
  /** @internal */
  _parent: XmlElement | XmlDocument | undefined = undefined;
  /** @internal */
  _previous: XmlContent | undefined = undefined;
  /** @internal */
  _next: XmlContent | undefined = undefined;
  /** @internal See `XmlParent._textAtEnd`. */
  _textBefore = "";
  /** @internal Its rank in document order, once XPath has needed that. A tree whose top has 0 has changed since. */
  _order = 0;

  /** Tells the classes apart in a `switch`. */
  abstract get kind():
    | "document"
    | "element"
    | "attribute"
    | "text"
    | "cdata"
    | "comment"
    | "processingInstruction"
    | "entityRef"
    | "docType";

  get parent(): XmlElement | XmlDocument | undefined {
    return this._parent;
  }

  get previousSibling(): XmlContent | undefined {
    this._parent?._makeTextNodes();
    return this._previous;
  }

  get nextSibling(): XmlContent | undefined {
    this._parent?._makeTextNodes();
    return this._next;
  }

  get document(): XmlDocument | undefined {
    let top = this._parent;
    while (top?._parent) top = top._parent;
    return top?.kind === "document" ? top : undefined;
  }

  /** Takes the node out of its parent, if it has one. */
  detach(): this {
    this._parent?.removeContent(this as XmlNode as XmlContent);
    return this;
  }

  /** A deep copy without a parent. */
  clone(): this {
    return this._copy() as this;
  }

  /** The node as XML. */
  toString(): string {
    return describeNode(this, undefined, Infinity);
  }

  /** @internal A document in XML 1.1 may hold control characters. */
  _checkText(text: string, what: string): string {
    const mayNeed11 = typeof text === "string" && findForbidden(text) >= 0;
    return checkCharacters(text, what, mayNeed11 && this.document?.version === "1.1");
  }

  /** @internal A copy without content or parent. */
  abstract _copy(): XmlNode;

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.constructor.name} ${describeNode(this, "  ", INSPECT_LENGTH)}`;
  }
}
