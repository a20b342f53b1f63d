import { XmlCData, XmlText, type XmlContent, type XmlElement } from "@holdall/loader-tree";
import { isBlank, trimSpace, trimUnshielded } from "@holdall/xml/internal";

/** An item's text without its layout: the white space at either end that lies outside CDATA. */
export function readText(item: XmlElement): string {
  return trimUnshielded(
    item.content
      .filter((node) => node.kind === "text" || node.kind === "cdata" || node.kind === "entityRef")
      .map(({ kind, text }) => ({ text, isShielded: kind !== "text" })),
  );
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
