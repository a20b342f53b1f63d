import { SliceScale } from "@holdall/core/internal/cache";
import type { XmlDocument } from "../model/document.js";
import type { XmlElement } from "../model/element.js";

/** With its names, and what it keeps of its DTD. */
const DOCUMENT = 1500;
const ELEMENT = 112;
const LEAF = 72;
const ARRAY = 48;
/** Text and attribute nodes are made when they are first asked for, so each counts by half. */
const NODE_ON_DEMAND = 48;

/** The heap that a parsed tree keeps. It makes no node that is not there yet. */
export function weighTree(document: XmlDocument): number {
  const strings = new SliceScale();
  const open: (XmlDocument | XmlElement)[] = [document];
  let bytes = DOCUMENT;
  const addText = (text: string | undefined): void => {
    if (!text) return;
    bytes += NODE_ON_DEMAND;
    // Indentation is shared.
    if (text.length > 63 || !/^\n[ \t]*$/.test(text)) strings.add(text);
  };

  for (let parent = open.pop(); parent; parent = open.pop()) {
    addText(parent._textAtEnd);
    for (let node = parent._head; node; node = node._next) {
      addText(node._textBefore);
      if (node.kind !== "element") {
        bytes += LEAF;
        if (node.kind === "docType") strings.add(node.internalSubset ?? "");
        else strings.add(node.kind === "processingInstruction" ? node.data : node.text);
        continue;
      }
      open.push(node);
      bytes += ELEMENT + 2 * node.name.length + (node._attributeStore ? ARRAY : 0);
      for (const { uri } of node._declarations ?? []) bytes += ARRAY + LEAF + uri.length;
      for (const part of node._attributeStore ?? []) {
        if (typeof part === "string") strings.add(part);
        else bytes += 16 + NODE_ON_DEMAND + part.name.length;
      }
    }
  }
  return bytes + strings.bytes;
}
