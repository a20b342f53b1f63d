import type { XmlElement } from "./element.js";
import type { XmlNamespace } from "./namespace.js";

/** A whole name, and the colon that makes it a prefix. */
const WORD = /([\p{L}_][\p{L}\p{M}\p{N}_.·-]*)(:?)/gu;

/** Those of `namespaces` whose prefix occurs in or below `top`, in a name or a value. */
export function usedIn(top: XmlElement, namespaces: XmlNamespace[]): XmlNamespace[] {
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
    const { text } = element;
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
