import { characterData, type XmlElement } from "../model/element.js";
import type { XmlNamespace } from "../model/namespace.js";
import type { XmlNode } from "../model/node.js";
import { scopeAt, toNamespaces } from "../model/scope.js";
import { TreeWalker } from "../model/tree-walker.js";
import { ShowWriter } from "../model/tree-writers.js";

/** A whole name, and the colon that makes it a prefix. */
const WORD = /([\p{L}_][\p{L}\p{M}\p{N}_.·-]*)(:?)/gu;

/** As `toString`, but of the namespaces that an element inherits, it declares only those whose prefix occurs in it. */
export function toXmlExcerpt(node: XmlNode): string {
  if (node.kind !== "element") return node.toString();
  const element = node as XmlElement;
  const parts: string[] = [];
  const writer = new ShowWriter((text) => parts.push(text), { fragment: true });
  const walker = new TreeWalker(element, writer, {}, usedNamespaces(element));
  while (walker.step());
  return parts.join("");
}

function usedNamespaces(top: XmlElement): XmlNamespace[] {
  const namespaces = toNamespaces(scopeAt(top._parent));
  const unseen = new Map(namespaces.map(({ prefix, uri }) => [prefix, uri]));
  const seeName = (name: { prefix: string; namespaceUri: string }): void => {
    if (unseen.get(name.prefix) === name.namespaceUri) unseen.delete(name.prefix);
  };
  const seeElement = (element: XmlElement): void => {
    seeName(element);
    for (const { name, value } of element._appendAttributeEvents([])) {
      seeName(name);
      // An attribute may list bare prefixes, as in mc:Ignorable="w14 wp14".
      for (const [, word] of value.matchAll(WORD)) unseen.delete(word);
    }
    const text = textApart(element);
    if (text.includes(":"))
      for (const [, word, colon] of text.matchAll(WORD)) if (colon) unseen.delete(word);
  };

  seeElement(top);
  for (const element of top.descendantElements()) {
    if (unseen.size === 0) break;
    seeElement(element);
  }
  return namespaces.filter(({ prefix }) => !unseen.has(prefix));
}

/** As `text`, but with a space for each child element, so that the words around it stay two. */
function textApart(element: XmlElement): string {
  let text = "";
  for (let child = element._head; child; child = child._next)
    text += child._textBefore + (child.kind === "element" ? " " : characterData(child));
  return text + (element._textAtEnd ?? "");
}
