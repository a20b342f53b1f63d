import type { XmlElement } from "@holdall/loader-tree";
import type { XmlAttributeEvent } from "@holdall/xml";
import { XML_NAMESPACE, makeName } from "@holdall/xml/internal";
import type { Parent } from "@holdall/xpath/internal";
import { XmlSerializer } from "./xml-serializer.js";

const XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
const VOID =
  /^(?:area|base|basefont|br|col|embed|frame|hr|img|input|isindex|link|meta|param|source|track|wbr)$/;
const BOOLEAN =
  /^(?:checked|compact|declare|defer|disabled|ismap|multiple|nohref|noresize|noshade|nowrap|readonly|selected)$/;
const URI = /^(?:action|background|cite|classid|codebase|data|href|longdesc|profile|src|usemap)$/;
/** White space beside these does not show. */
const BLOCK =
  /^(?:address|base|blockquote|body|caption|col|colgroup|dd|div|dl|dt|fieldset|form|h[1-6]|head|hr|html|li|link|meta|ol|p|pre|script|style|table|tbody|td|tfoot|th|thead|title|tr|ul)$/;
const NAMED_FRAGMENT = /^(?:a|applet|div|form|frame|iframe|img|map|p)$/;

/** Empty for an element that is not HTML's. */
function htmlNameOf(node: Parent): string {
  return node.kind === "element" && node.namespaceUri === "" ? node.localName.toLowerCase() : "";
}

function declaresCharset(head: XmlElement): boolean {
  return head
    .getChildren()
    .some(
      (meta) =>
        /^meta$/i.test(meta.localName) &&
        (/^content-type$/i.test(meta.getAttributeValue("http-equiv") ?? "") ||
          meta.getAttributeValue("charset") !== undefined),
    );
}

/** The html output method. */
export class HtmlSerializer extends XmlSerializer {
  protected override declaration(): string {
    return "";
  }

  protected override docType(): string {
    const { publicId, systemId, version = "" } = this.settings;
    return publicId !== undefined || systemId !== undefined
      ? this.spellDocType("html")
      : /^5(?:\.0)?$/.test(version)
        ? "<!DOCTYPE html>\n"
        : "";
  }

  protected override attribute(attribute: XmlAttributeEvent, element: XmlElement): string {
    if (htmlNameOf(element) === "" || attribute.name.prefix !== "")
      return super.attribute(attribute, element);
    const name = attribute.name.name.toLowerCase();
    if (BOOLEAN.test(name) && attribute.value.toLowerCase() === name)
      return ` ${attribute.name.name}`;
    const value = URI.test(name)
      ? attribute.value.replace(/[^\0-\x7f]+/g, encodeURIComponent)
      : attribute.value;
    return super
      .attribute({ name: attribute.name, value }, element)
      .replace(/&lt;|&amp;(?=\{)/g, (escape) => (escape === "&lt;" ? "<" : "&"));
  }

  protected override emptyEnd(element: XmlElement): string {
    const name = htmlNameOf(element);
    return name === "" ? "/>" : VOID.test(name) ? ">" : `></${element.name}>`;
  }

  protected override preamble(element: XmlElement): string {
    if (htmlNameOf(element) !== "head" || declaresCharset(element)) return "";
    const value = `${this.settings.mediaType ?? "text/html"}; charset=${this.repertoire.encoding}`;
    return `<meta http-equiv="Content-Type"${super.attribute({ name: makeName("content", ""), value }, element)}>`;
  }

  protected override text(text: string, parent: Parent): string {
    const name = htmlNameOf(parent);
    if (name !== "script" && name !== "style") return this.escaper.text(text);
    // Nothing can be escaped in there, so an end tag in the text would let the rest out as markup.
    return this.escaper
      .verbatim(text, `<${name}>`)
      .replace(new RegExp(`</(?=${name}[\\s/>])`, "gi"), "<\\/");
  }

  protected override instruction(target: string, data: string): string {
    return `<?${target}${data && " "}${data}>`;
  }

  protected override mayIndent(element: XmlElement): boolean {
    return (
      super.mayIndent(element) &&
      htmlNameOf(element) !== "pre" &&
      element.getChildren().every((child) => BLOCK.test(htmlNameOf(child)))
    );
  }
}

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
