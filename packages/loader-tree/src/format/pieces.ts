import { attributeEventsOf } from "../model/tree-walker.js";
import type { XmlText } from "../model/leaves.js";
import type { XmlContent } from "../model/node.js";
import type { XmlParent } from "../model/parent.js";

/** Text, or a node. */
export type Piece = string | XmlContent;

/** A parent's children, with neighbouring texts as one string, unless they are to be left `apart`. */
export function piecesOf(parent: XmlParent, apart?: ReadonlyMap<XmlText, unknown>): Piece[] {
  const pieces: Piece[] = [];
  let text = "";
  for (let child = parent._head; child; child = child._next) {
    text += child._textBefore;
    if (child.kind === "text" && !apart?.has(child)) {
      text += child.text;
      continue;
    }
    if (text !== "") pieces.push(text);
    pieces.push(child);
    text = "";
  }
  text += parent._textAtEnd ?? "";
  if (text !== "") pieces.push(text);
  return pieces;
}

/** Equal for two pieces that hold the same. The declarations on the outermost element do not count. */
export function sign(top: Piece): string {
  const parts: unknown[] = [];
  const pending: Piece[] = [top];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") {
      parts.push(piece);
    } else if (piece.kind === "element") {
      const children = piecesOf(piece);
      const attributes = attributeEventsOf(piece, piece === top ? [] : undefined).map(
        ({ name, value }) => [name.name, name.namespaceUri, value],
      );
      parts.push([piece.name, piece.namespaceUri, attributes, children.length]);
      for (const child of children) pending.push(child);
    } else {
      parts.push(
        piece.kind === "processingInstruction"
          ? { [piece.target]: piece.data }
          : [piece.kind, "text" in piece && piece.text],
      );
    }
  }
  return JSON.stringify(parts);
}
