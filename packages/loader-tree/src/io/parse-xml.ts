import type { XmlReadOptions } from "@holdall/xml";
import { prepare } from "@holdall/xml/internal";
import { buildTreeWithFormat } from "../format/kept-format.js";
import { buildTree, type KeepFormatOption } from "./build-tree.js";
import type { XmlDocument } from "../model/document.js";

export function parseXml(
  source: Uint8Array | string,
  options: XmlReadOptions & KeepFormatOption = {},
): XmlDocument {
  return (options.keepFormat ? buildTreeWithFormat : buildTree)(source, prepare(options));
}
