import type { Resource } from "@holdall/core";
import { XmlLoader, type XmlLoaderOptions, type XmlReadOptions } from "@holdall/xml";
import { XmlDocument } from "../model/document.js";
import { buildTree, type KeepFormatOption } from "./build-tree.js";
import { writeTree } from "./to-xml.js";
import { weighTree } from "./weigh-tree.js";

export class TreeLoader extends XmlLoader<XmlDocument> {
  readonly #keepsFormat: boolean;
  #build: (bytes: Uint8Array, options: XmlReadOptions) => XmlDocument = buildTree;

  constructor(options?: XmlLoaderOptions<XmlDocument> & KeepFormatOption) {
    super(XmlDocument, options);
    this.#keepsFormat = options?.keepFormat ?? false;
  }

  override async load(resource: Resource): Promise<XmlDocument> {
    if (this.#keepsFormat)
      this.#build = (await import("../format/kept-format.js")).buildTreeWithFormat;
    return super.load(resource);
  }

  sizeOf(document: XmlDocument): number {
    return weighTree(document) + (document._format?.weight ?? 0);
  }

  save(document: XmlDocument): Uint8Array {
    return (
      document._format?.toBytes(document, this.forcedEncoding) ??
      this.encode((encoding) => writeTree(document, { encoding }))
    );
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): XmlDocument {
    return this.#build(bytes, options);
  }
}
