import { SliceScale } from "@holdall/core/internal/cache";
import { walkDom, type DomDocument } from "@holdall/xml-dom";

// xmldom's nodes, with the lists and maps that each brings.
const ELEMENT = 860;
const ATTRIBUTE = 260;
const LEAF = 150;

/** The heap that a parsed document keeps. */
export function weighDom(document: DomDocument): number {
  const strings = new SliceScale();
  let bytes = 0;
  const addLeaf = (text: string): void => {
    bytes += LEAF;
    strings.add(text);
  };
  walkDom(document, {
    startElement(_, attributes) {
      bytes += ELEMENT + ATTRIBUTE * attributes.length;
      for (const { value } of attributes) strings.add(value);
    },
    text: addLeaf,
    comment: addLeaf,
    processingInstruction: (_, data) => addLeaf(data),
    docType: ({ internalSubset = "" }) => addLeaf(internalSubset),
  });
  return bytes + strings.bytes;
}
