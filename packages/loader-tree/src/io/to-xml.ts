import { XmlWriter, type XmlOutputEncoding } from "@holdall/xml";
import { createEncoder } from "@holdall/xml/internal";
import type { XmlAttribute } from "../model/attribute.js";
import type { XmlDocument } from "../model/document.js";
import type { XmlContent, XmlNode } from "../model/node.js";
import type { LayoutOptions } from "./layout.js";
import { TreeWalker } from "./tree-walker.js";

const PIECE_LENGTH = 64 * 1024;

export interface ToXmlOptions extends LayoutOptions {
  /** Default: "\n". */
  lineEnd?: "\n" | "\r\n" | undefined;
  /** Default: true for a document, false for anything else. */
  declaration?: boolean | undefined;
  /** Writes `<a></a>` for `<a/>`. */
  expandEmptyElements?: boolean | undefined;
}

export interface ToXmlBytesOptions extends ToXmlOptions {
  /** Characters that it lacks are written as references. Default: "utf-8". */
  encoding?: XmlOutputEncoding | undefined;
}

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

/** For `toString` and `console.log`, which must work on any node and on an unfinished document. */
export function describeNode(node: XmlNode, indent: string | undefined, maxLength: number): string {
  if (node.kind === "attribute") {
    const { name, value } = node as XmlAttribute;
    return `${name}="${value.replace(/[&<"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
  }
  const [text = ""] = writePieces(
    node as XmlDocument | XmlContent,
    { indent, declaration: false },
    maxLength + 1,
    true,
  );
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : indent ? text.trimEnd() : text;
}

function* writePieces(
  node: XmlDocument | XmlContent,
  options: ToXmlBytesOptions,
  pieceLength: number,
  // An element's entity references are declared by the document that it is part of.
  fragment = node.kind !== "document" &&
    (node.kind !== "element" || node.document?.docType !== undefined),
): Generator<string, void> {
  const isDocument = node.kind === "document";
  const needsDeclaration = options.encoding === "iso-8859-1";
  const { declaration = isDocument || needsDeclaration } = options;
  if (needsDeclaration && !declaration)
    throw new TypeError("ISO-8859-1 needs a declaration, or it would be read as UTF-8");

  // Joined into flat strings: a concatenation would keep every small part alive until the end.
  const parts: string[] = [];
  let length = 0;
  const write = (text: string): void => {
    parts.push(text);
    length += text.length;
  };
  const writer = new XmlWriter(write, { ...options, fragment });
  if (declaration) writer.declaration({ standalone: isDocument ? node.standalone : undefined });
  for (const [index, top] of (isDocument ? node.content : [node]).entries()) {
    if (declaration || index > 0) writer.text("\n");
    const walker = new TreeWalker(top, writer, options);
    while (walker.step()) {
      if (length < pieceLength) continue;
      yield parts.splice(0).join("");
      length = 0;
    }
  }
  writer.end();
  if (isDocument && options.indent !== undefined) writer.text("\n");
  if (length > 0) yield parts.join("");
}
