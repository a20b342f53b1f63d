// A node as markup. It lies beside the nodes because each of them has a `toString`.
import type { XmlOutputEncoding } from "@holdall/xml";
import { shapeKeeper } from "@holdall/xml/internal";
import type { XmlAttribute } from "./attribute.js";
import type { XmlDocument } from "./document.js";
import type { LayoutOptions } from "./layout.js";
import type { XmlContent, XmlNode } from "./node.js";
import { TreeWalker } from "./tree-walker.js";
import { ShowWriter, TreeWriter } from "./tree-writers.js";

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

const keepShapes = /* @__PURE__ */ shapeKeeper(
  () => new TreeWalker({} as XmlContent, new TreeWriter(() => {}), {}),
);

/** For `toString` and `console.log`, which must work on any node and on an unfinished document. */
export function describeNode(node: XmlNode, indent: string | undefined, maxLength: number): string {
  if (node.kind === "attribute") {
    const { name, value } = node as XmlAttribute;
    return `${name}="${value.replace(/[&<"\0-\x1f]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
  }
  const [text = ""] = writePieces(
    node as XmlDocument | XmlContent,
    { indent, declaration: false },
    maxLength + 1,
    true,
  );
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : indent ? text.trimEnd() : text;
}

export function* writePieces(
  node: XmlDocument | XmlContent,
  options: ToXmlBytesOptions,
  pieceLength: number,
  isForShow = false,
): Generator<string, void> {
  const isDocument = node.kind === "document";
  const document = isDocument ? node : node.document;
  // An element's entity references are declared by the document that it is part of.
  const fragment =
    isForShow || (!isDocument && (node.kind !== "element" || document?.docType !== undefined));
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
  const writer = new (isForShow ? ShowWriter : TreeWriter)(write, { ...options, fragment });
  if (declaration)
    writer.declaration({
      version: document?.version,
      standalone: isDocument ? node.standalone : undefined,
    });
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
  keepShapes();
  if (isDocument && options.indent !== undefined) writer.text("\n");
  if (length > 0) yield parts.join("");
}
