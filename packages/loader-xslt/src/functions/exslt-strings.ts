import { makeName } from "@holdall/xml/internal";
import {
  isNodeSet,
  stringValue,
  toBoolean,
  toNodeSet,
  toNumber,
  toText,
  type NodeSet,
  type Value,
} from "@holdall/xpath/internal";
import { copyDeeply } from "../running/copying.js";
import type { Machine } from "../running/machine.js";
import { define, type FunctionTable } from "./definition.js";

const TOKEN = /* @__PURE__ */ makeName("token", "");

export const STRINGS: FunctionTable = {
  tokenize: define("nodes", 1, 2, ([text, delimiters = " \t\r\n"], machine) =>
    toTokens(toText(text), [...toText(delimiters)], machine),
  ),
  split: define("nodes", 1, 2, ([text, pattern = " "], machine) =>
    toTokens(toText(text), [toText(pattern)].filter(Boolean), machine),
  ),
  replace: define("nodes", 3, 3, replace),
  concat: define("string", 1, 1, ([nodes]) => toNodeSet(nodes).map(stringValue).join("")),
  padding: define("string", 1, 2, ([length, pattern = " "], machine) => {
    const [count, characters] = [Math.floor(toNumber(length)), [...toText(pattern)]];
    if (!(count > 0) || characters.length === 0) return "";
    const { allowance } = machine.surroundings;
    if (count > allowance.size) allowance.exceed(count);
    return (
      toText(pattern).repeat(count / characters.length) +
      characters.slice(0, count % characters.length).join("")
    );
  }),
  align: define("string", 2, 3, ([text, padding, side = "left"]) => {
    const [characters, field] = [[...toText(text)], [...toText(padding)]];
    const room = Math.max(0, field.length - characters.length);
    const start = toText(side) === "right" ? room : toText(side) === "center" ? room >> 1 : 0;
    return field.map((character, index) => characters[index - start] ?? character).join("");
  }),
  "encode-uri": define("string", 2, 3, ([text, escapesReserved, encoding]) => {
    if (!isUtf8(encoding)) return "";
    const escaped = toBoolean(escapesReserved)
      ? /[^\w.!~*'()%-]+|%(?![\da-f]{2})/gi
      : /[^\w.!~*'();/?:@&=+$,[\]%-]+|%(?![\da-f]{2})/gi;
    return toText(text).replace(escaped, encodeURIComponent);
  }),
  "decode-uri": define("string", 1, 2, ([text, encoding]) => {
    const decode = (escapes: string): string =>
      new TextDecoder().decode(
        Uint8Array.from(escapes.split("%").slice(1), (digits) => parseInt(digits, 16)),
      );
    return isUtf8(encoding) ? toText(text).replace(/(?:%[\da-f]{2})+/gi, decode) : "";
  }),
};

/** For any other encoding, EXSLT asks for an empty string. */
function isUtf8(encoding: Value | undefined): boolean {
  return encoding === undefined || /^utf-8$/i.test(toText(encoding));
}

function anyOf(texts: readonly string[]): string {
  return texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
}

/** Without a separator, each character is a token. */
function toTokens(text: string, separators: readonly string[], machine: Machine): NodeSet {
  const tree = machine.newTree();
  for (const token of separators.length > 0 ? text.split(new RegExp(anyOf(separators))) : text) {
    if (token === "") continue;
    tree.startElement(TOKEN, undefined);
    tree.addText(token).endElement();
  }
  return tree.root.content;
}

/** The longest search string is replaced first, and what replaces it is not searched again. */
function replace([text, search, replacement]: readonly Value[], machine: Machine): NodeSet {
  const searches = isNodeSet(search) ? search.map(stringValue) : [toText(search)];
  const replacements = isNodeSet(replacement) ? replacement : [toText(replacement)];
  /** Text, or the index of a search string that stood there. */
  let pieces: (string | number)[] = [toText(text)];
  for (const index of [...searches.keys()].sort(
    (a, b) => searches[b].length - searches[a].length,
  )) {
    const wanted = searches[index];
    const cut = (piece: string): (string | number)[] =>
      (wanted === "" ? [...piece] : piece.split(wanted)).flatMap((part, count) =>
        count > 0 ? [index, part] : [part],
      );
    pieces = pieces.flatMap((piece) => (typeof piece === "string" ? cut(piece) : piece));
  }
  const tree = machine.newTree();
  for (const piece of pieces) {
    const part = typeof piece === "string" ? piece : (replacements[piece] ?? "");
    if (typeof part === "string") tree.addText(part);
    else if (part.kind === "attribute") tree.addText(part.value);
    else copyDeeply(part, tree, machine);
  }
  return tree.root.content;
}
