import { createEncoder } from "@holdall/xml/internal";
import type { DocumentFormat, XmlDocument } from "../model/document.js";
import { writePieces, type ToXmlBytesOptions, type ToXmlOptions } from "../model/markup.js";
import type { XmlContent } from "../model/node.js";

const PIECE_LENGTH = 64 * 1024;

/** A declaration says UTF-8, which is how JavaScript stores a string unless told otherwise. */
export function toXml(node: XmlDocument | XmlContent, options: ToXmlOptions = {}): string {
  return (
    formatOf(node, options)?.toText(node as XmlDocument) ??
    writeTree(node, { ...options, encoding: "utf-8" })
  );
}

export function toXmlBytes(
  node: XmlDocument | XmlContent,
  options: ToXmlBytesOptions = {},
): Uint8Array {
  return (
    formatOf(node, options)?.toBytes(node as XmlDocument, options.encoding) ??
    createEncoder(options.encoding)(writeTree(node, options))
  );
}

/** Writes only as fast as the stream is read. The tree must not change meanwhile. */
export function toXmlStream(
  node: XmlDocument | XmlContent,
  options: ToXmlBytesOptions = {},
): ReadableStream<Uint8Array> {
  const kept = formatOf(node, options)?.toBytes(node as XmlDocument, options.encoding);
  if (kept) return new Blob([kept as Uint8Array<ArrayBuffer>]).stream();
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

/** Whoever asks for a layout does not want the file's own. */
function formatOf(
  node: XmlDocument | XmlContent,
  options: ToXmlOptions,
): DocumentFormat | undefined {
  const { indent, lineEnd, declaration, expandEmptyElements, text = "keep" } = options;
  const asksForLayout =
    text !== "keep" ||
    [indent, lineEnd, declaration, expandEmptyElements].some((option) => option !== undefined);
  return node.kind === "document" && !asksForLayout ? node._format : undefined;
}
