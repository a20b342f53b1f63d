import { XmlLoader, readXml, type XmlLoaderOptions, type XmlReadOptions } from "@holdall/xml";
import { withNodeLimit } from "@holdall/xml/internal";
import { XmlDocument } from "../model/document.js";
import { NodeAssembler } from "./node-assembler.js";
import { writeTree } from "./to-xml.js";

/** A tree of this many nodes fits Node's default heap; `bench/` measures it. */
export const MAX_NODES = 12_000_000;

export function parseXml(source: Uint8Array | string, options: XmlReadOptions = {}): XmlDocument {
  const assembler = new NodeAssembler();
  readXml(source, assembler, withNodeLimit(options, MAX_NODES));
  return assembler.document;
}

export class TreeLoader extends XmlLoader<XmlDocument> {
  constructor(options?: XmlLoaderOptions<XmlDocument>) {
    super(XmlDocument, options);
  }

  save(document: XmlDocument): Uint8Array {
    return this.encode((encoding) => writeTree(document, { encoding }));
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): XmlDocument {
    return parseXml(bytes, options);
  }
}
