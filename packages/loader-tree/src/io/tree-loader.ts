import type { Resource } from "@holdall/core";
import { GZIP_IF_DUE } from "@holdall/core/internal/loaders";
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

  /** `name` is where it will be stored, which decides the references that `keepFormat` can keep. */
  save(document: XmlDocument, name?: string): Uint8Array {
    return (
      document._format?.toBytes(document, this.forcedEncoding, name) ??
      this.encode((encoding) => writeTree(document, { encoding }))
    );
  }

  /** @internal A manager tells the name only here. */
  override [GZIP_IF_DUE](saved: Uint8Array, name: string, value: unknown): Promise<Uint8Array> {
    const document = value as XmlDocument;
    const bytes = document._format?.dependsOn(name) ? this.save(document, name) : saved;
    return super[GZIP_IF_DUE](bytes, name, value);
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): XmlDocument {
    return this.#build(bytes, options);
  }
}
