import type { XmlElement } from "@holdall/loader-tree";
import type { XmlAttributeEvent } from "@holdall/xml";
import { XML_NAMESPACE, makeName } from "@holdall/xml/internal";
import { VOID, declaresCharset, keepCommentOpen } from "./html-serializer.js";
import { XmlSerializer } from "./xml-serializer.js";

const XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
const NAMED_FRAGMENT = /^(?:a|applet|div|form|frame|iframe|img|map|p)$/;

/** The xml method under an XHTML 1.0 DOCTYPE: it follows appendix C of that recommendation, so that browsers read it as HTML too. */
export class XhtmlSerializer extends XmlSerializer {
  protected override attributesOf(element: XmlElement): XmlAttributeEvent[] {
    const attributes = super.attributesOf(element);
    const mirror = (from: string, to: string): void => {
      const value = element.getAttributeValue(from);
      if (value !== undefined && element.getAttributeValue(to) === undefined)
        attributes.push({ name: makeName(to, to.includes(":") ? XML_NAMESPACE : ""), value });
    };
    if (attributes.length === 0) return attributes;
    if (NAMED_FRAGMENT.test(element.name)) mirror("name", "id");
    mirror("lang", "xml:lang");
    mirror("xml:lang", "lang");
    return attributes;
  }

  protected override comment(text: string): string {
    return super.comment(keepCommentOpen(text));
  }

  protected override emptyEnd(element: XmlElement): string {
    return VOID.test(element.name) ? " />" : `></${element.name}>`;
  }

  protected override preamble(element: XmlElement): string {
    const isHead =
      element.name === "head" &&
      [XHTML_NAMESPACE, ""].includes(element.namespaceUri) &&
      element._parent?._parent?.kind === "document";
    return isHead && !declaresCharset(element)
      ? `<meta http-equiv="Content-Type" content="text/html; charset=${this.repertoire.encoding}" />`
      : "";
  }
}
