// Compares two documents as xmldom's own parser reads them, apart from prefixes, white space and spellings.
import { DOMParser, type Element } from "@xmldom/xmldom";
import assert from "node:assert/strict";

const XMLNS = "http://www.w3.org/2000/xmlns/";
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

export function assertSameContent(original: string, saved: string): void {
  const [a, b] = [original, saved].map(
    (xml) =>
      new DOMParser().parseFromString(xml.replace(/^\ufeff/, ""), "text/xml").documentElement!,
  );
  compare(a, b, "");
}

function compare(a: Element, b: Element, above: string): void {
  const path = `${above}/${a.localName}`;
  const [first, second] = [a, b].map(partsOf);
  assert.deepEqual([...second.keys()], [...first.keys()], `${path} has other parts`);
  for (const [key, part] of first) {
    const other = second.get(key)!;
    if (typeof part !== "string") compare(part, other as Element, path);
    else if (collapse(part) !== collapse(other as string))
      assert.equal(meaningOf(other as string, b), meaningOf(part, a), `${path} differs in ${key}`);
  }
}

/** Its name, its attributes, and then its elements and texts in order. */
function partsOf(element: Element): Map<string, string | Element> {
  const attributes = [...element.attributes]
    .filter(({ namespaceURI }) => namespaceURI !== XMLNS)
    .map(({ namespaceURI, localName, value }) => [`@{${namespaceURI}}${localName}`, value] as const)
    .sort();
  const content: (string | Element)[] = [""];
  for (const node of element.childNodes) {
    if (node.nodeType === node.ELEMENT_NODE) content.push(node as Element, "");
    else if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE)
      content.push((content.pop() as string) + node.nodeValue);
  }
  return new Map([
    [`{${element.namespaceURI}}${element.localName}`, ""],
    ...attributes,
    ...content.map((part, index) => [`part ${index}`, part] as const),
  ]);
}

function collapse(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ").trim();
}

function meaningOf(given: string, element: Element): string {
  const text = collapse(given);
  if (text === "true" || text === "false") return text === "true" ? "1" : "0";
  if (NUMBER.test(text)) return String(Number(text));
  const [, prefix = "", local] = /^(?:([\w.-]+):)?([\w.-]+)$/.exec(text) ?? [];
  return local ? `{${element.lookupNamespaceURI(prefix)}}${local}` : text;
}
