import { createEncoder } from "@holdall/xml/internal";
import type { XmlDocument } from "../model/document.js";
import { writePieces, type ToXmlBytesOptions, type ToXmlOptions } from "../model/markup.js";
import type { XmlContent } from "../model/node.js";

const PIECE_LENGTH = 64 * 1024;

/** A declaration says UTF-8, which is how JavaScript stores a string unless told otherwise. */
export function toXml(node: XmlDocument | XmlContent, options: ToXmlOptions = {}): string {
  return writeTree(node, { ...options, encoding: "utf-8" });
}

export function toXmlBytes(
  node: XmlDocument | XmlContent,
  options: ToXmlBytesOptions = {},
): Uint8Array {
  return createEncoder(options.encoding)(writeTree(node, options));
}

/** Writes only as fast as the stream is read. The tree must not change meanwhile. */
export function toXmlStream(
  node: XmlDocument | XmlContent,
  options: ToXmlBytesOptions = {},
): ReadableStream<Uint8Array> {
  const pieces = writePieces(node, options, PIECE_LENGTH);
  const encode = createEncoder(options.encoding);
  return new ReadableStream({
    pull(controller) {
      const piece = pieces.next();
      if (piece.done) controller.close();
      else controller.enqueue(encode(piece.value));
    },
  });
}

export function writeTree(node: XmlDocument | XmlContent, options: ToXmlBytesOptions): string {
  return [...writePieces(node, options, PIECE_LENGTH)].join("");
}
