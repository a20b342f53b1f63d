import type { Dtd } from "@holdall/xml/internal";
import type { XmlElement } from "./element.js";
import type { XmlDocType } from "./leaves.js";
import { XmlParent } from "./parent.js";

/** @internal How a document was written in its file. A method gives `undefined` where that cannot be kept. */
export interface DocumentFormat {
  readonly weight: number;
  toText(document: XmlDocument): string | undefined;
  /** `name` is where it will be stored, by default where it came from. */
  toBytes(
    document: XmlDocument,
    encoding: string | undefined,
    name?: string,
  ): Uint8Array | undefined;
  /** Whether that name may give other bytes than its own. */
  dependsOn(name: string): boolean;
  copyFor(original: XmlDocument, copy: XmlDocument): DocumentFormat;
}

/** @internal */
export interface Origin {
  readonly resourceName?: string | undefined;
  readonly dtd?: Dtd | undefined;
  /** For a document that is made of a part of another: each `xml:base` above that part. */
  readonly outerBases?: readonly string[];
}

export class XmlDocument extends XmlParent {
  /** The version that it is written in. In 1.1, text and attributes may hold control characters. */
  version: "1.0" | "1.1" = "1.0";
  /** @internal What `id()` and XSLT have to know of where it came from. */
  _origin: Origin | undefined = undefined;
  /** @internal Set by `keepFormat`. */
  _format: DocumentFormat | undefined = undefined;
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

  /** A deep copy, which keeps the format if this document does. */
  override clone(): this {
    const copy = super.clone();
    copy._format = this._format?.copyFor(this, copy);
    return copy;
  }

  /** @internal */
  override _copy(): XmlDocument {
    return Object.assign(new XmlDocument(), {
      version: this.version,
      standalone: this.standalone,
      _origin: this._origin,
    });
  }
}
