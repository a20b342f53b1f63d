import {
  XmlLoader,
  XmlReader,
  readXml,
  type XmlLoaderOptions,
  type XmlReadOptions,
} from "@holdall/xml";
import { SPECIMEN, shapeKeeper, withNodeLimit } from "@holdall/xml/internal";
import { XmlDocument } from "../model/document.js";
import { NodeAssembler } from "./node-assembler.js";
import { writeTree } from "./to-xml.js";
import { weighTree } from "./weigh-tree.js";

/** A tree of this many nodes fits Node's default heap; `bench/` measures it. */
export const MAX_NODES = 12_000_000;

const keepShapes = /* @__PURE__ */ shapeKeeper(() => {
  const assembler = new NodeAssembler();
  const reader = new XmlReader(assembler).write(SPECIMEN);
  const { root } = assembler.document;
  return [reader, root.content, root.attributes];
});

export function parseXml(source: Uint8Array | string, options: XmlReadOptions = {}): XmlDocument {
  const assembler = new NodeAssembler();
  readXml(source, assembler, withNodeLimit(options, MAX_NODES));
  keepShapes();
  return assembler.document;
}

export class TreeLoader extends XmlLoader<XmlDocument> {
  constructor(options?: XmlLoaderOptions<XmlDocument>) {
    super(XmlDocument, options);
  }

  sizeOf(document: XmlDocument): number {
    return weighTree(document);
  }

  save(document: XmlDocument): Uint8Array {
    return this.encode((encoding) => writeTree(document, { encoding }));
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): XmlDocument {
    return parseXml(bytes, options);
  }
}
