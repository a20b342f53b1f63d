import { XmlCData, XmlText, type XmlContent, type XmlElement } from "@holdall/loader-tree";
import { isBlank, trimSpace } from "@holdall/xml/internal";

/** An item's text without its layout: the white space at either end that lies outside CDATA. */
export function readText(item: XmlElement): string {
  let text = "";
  /** The part that CDATA or an entity reference shields from trimming. */
  let keptFrom: number | undefined;
  let keptTo = 0;
  for (const node of item.content) {
    const isShielded = node.kind === "cdata" || node.kind === "entityRef";
    if (isShielded) keptFrom ??= text.length;
    if (isShielded || node.kind === "text") text += node.text;
    if (isShielded) keptTo = text.length;
  }
  if (keptFrom === undefined) return trimSpace(text);
  const before = trimSpace(`${text.slice(0, keptFrom)}|`).slice(0, -1);
  const after = trimSpace(`|${text.slice(keptTo)}`).slice(1);
  return before + text.slice(keptFrom, keptTo) + after;
}

export function writeText(text: string): XmlContent[] {
  if (text === "") return [];
  return [trimSpace(text) === text ? new XmlText(text) : new XmlCData(text)];
}

export function isLayout(node: XmlContent | undefined): node is XmlText {
  return node?.kind === "text" && isBlank(node.text);
}

export function contentWithoutLayout(item: XmlElement): XmlContent[] {
  const { content } = item;
  return content.slice(isLayout(content[0]) ? 1 : 0, isLayout(content.at(-1)) ? -1 : undefined);
}
