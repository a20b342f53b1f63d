import type { XmlReadOptions } from "@holdall/xml";
import { CoreReader, SPECIMEN, shapeKeeper, withNodeLimit } from "@holdall/xml/internal";
import type { XmlDocument } from "../model/document.js";
import { NodeAssembler } from "./node-assembler.js";

/** A tree of this many nodes fits Node's default heap; `bench/` measures it. */
export const MAX_NODES = 12_000_000;

export interface KeepFormatOption {
  /** Writing the document then gives back every byte that no edit has touched. */
  keepFormat?: boolean | undefined;
}

const keepShapes = /* @__PURE__ */ shapeKeeper(() => {
  const assembler = new NodeAssembler();
  const reader = new CoreReader(assembler).write(SPECIMEN);
  const { root } = assembler.document;
  return [reader, root.content, root.attributes];
});

/** `options` bring their plugins. */
export function buildTree(
  source: Uint8Array | string,
  options: XmlReadOptions,
  assembler: NodeAssembler = new NodeAssembler(),
): XmlDocument {
  const reader = new CoreReader(assembler, withNodeLimit(options, MAX_NODES));
  reader.write(source).end();
  const { dtd, plugins } = reader.reading;
  if (plugins.resourceName || assembler.document.docType)
    assembler.document._origin = { resourceName: plugins.resourceName, dtd };
  keepShapes();
  return assembler.document;
}
