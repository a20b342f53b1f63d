import type { XmlReadOptions } from "@holdall/xml";
import { prepare } from "@holdall/xml/internal";
import { keepFormat } from "../format/kept-format.js";
import { buildTree, type KeepFormatOption } from "./build-tree.js";
import type { XmlDocument } from "../model/document.js";

export function parseXml(
  source: Uint8Array | string,
  options: XmlReadOptions & KeepFormatOption = {},
): XmlDocument {
  const document = buildTree(source, prepare(options));
  return options.keepFormat ? keepFormat(document, source, options) : document;
}
