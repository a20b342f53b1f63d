import type { XmlElement } from "./element.js";
import type { XmlDocType } from "./leaves.js";
import { XmlParent } from "./parent.js";

export class XmlDocument extends XmlParent {
  /** What the XML declaration says, if anything. */
  standalone: boolean | undefined = undefined;

  constructor(root?: XmlElement, docType?: XmlDocType) {
    super();
    if (root || docType) this.addContent([docType, root].filter((node) => node !== undefined));
  }

  override get kind(): "document" {
    return "document";
  }

  get hasRoot(): boolean {
    return this.content.some(({ kind }) => kind === "element");
  }

  /** Throws if there is none: a parsed document always has one. */
  get root(): XmlElement {
    for (let child = this.firstChild; child; child = child._next)
      if (child.kind === "element") return child;
    throw new TypeError("the document has no root element");
  }

  get docType(): XmlDocType | undefined {
    return this.content.find((child) => child.kind === "docType");
  }

  setRoot(root: XmlElement): this {
    return this.hasRoot ? this.replaceContent(this.root, root) : this.addContent(root);
  }

  setDocType(docType: XmlDocType): this {
    return this.docType
      ? this.replaceContent(this.docType, docType)
      : this.insertContent(0, docType);
  }

  /** @internal */
  override _copy(): XmlDocument {
    return Object.assign(new XmlDocument(), { standalone: this.standalone });
  }
}
