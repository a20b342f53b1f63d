import type { XmlElement } from "@holdall/loader-tree";
import type { XmlAttributeEvent } from "@holdall/xml";
import { codePointLabel, makeName } from "@holdall/xml/internal";
import type { Parent } from "@holdall/xpath/internal";
import { HtmlContext } from "./html-context.js";
import { XmlSerializer } from "./xml-serializer.js";

export const VOID =
  /^(?:area|base|basefont|br|col|embed|frame|hr|img|input|isindex|link|meta|param|source|track|wbr)$/;
const BOOLEAN =
  /^(?:checked|compact|declare|defer|disabled|ismap|multiple|nohref|noresize|noshade|nowrap|readonly|selected)$/;
const URI = /^(?:action|background|cite|classid|codebase|data|href|longdesc|profile|src|usemap)$/;
/** White space beside these does not show. */
const BLOCK =
  /^(?:address|base|blockquote|body|caption|col|colgroup|dd|div|dl|dt|fieldset|form|h[1-6]|head|hr|html|li|link|meta|ol|p|pre|script|style|table|tbody|td|tfoot|th|thead|title|tr|ul)$/;

/** A parser drops the first line feed in these. */
const PREFORMATTED = /^(?:pre|listing|textarea)$/i;

/** Empty for an element that is not HTML's. */
function htmlNameOf(node: Parent): string {
  return node.kind === "element" && node.namespaceUri === "" ? node.localName.toLowerCase() : "";
}

export function declaresCharset(head: XmlElement): boolean {
  return head
    .getChildren()
    .some(
      (meta) =>
        /^meta$/i.test(meta.localName) &&
        (/^content-type$/i.test(meta.getAttributeValue("http-equiv") ?? "") ||
          meta.getAttributeValue("charset") !== undefined),
    );
}

/** In HTML, "<!-->" and "<!--->" are whole comments. */
export function keepCommentOpen(text: string): string {
  return text.replace(/^(?=-?>)/, " ");
}

/** The html output method. */
export class HtmlSerializer extends XmlSerializer {
  readonly #contexts = [new HtmlContext()];

  protected override get isVersion11(): boolean {
    return false;
  }

  protected override enter(element: XmlElement): void {
    const context = this.#context.enter(element);
    if (context !== this.#context) this.#contexts.push(context);
  }

  protected override leave(element: XmlElement): void {
    if (this.#context.owner === element) this.#contexts.pop();
  }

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
      return this.#checkReferences(super.attribute(attribute, element));
    const name = attribute.name.name.toLowerCase();
    if (BOOLEAN.test(name) && attribute.value.toLowerCase() === name)
      return ` ${attribute.name.name}`;
    const value = URI.test(name)
      ? attribute.value.replace(/[^\0-\x7f]+/g, encodeURIComponent)
      : attribute.value;
    const escaped = this.#checkReferences(
      super.attribute({ name: attribute.name, value }, element),
    );
    if (this.#context.isEnclosed) return escaped;
    return escaped.replace(/&lt;|&amp;(?=\{)/g, (escape) => (escape === "&lt;" ? "<" : "&"));
  }

  protected override emptyEnd(element: XmlElement): string {
    const name = htmlNameOf(element);
    // A parser takes no notice of the slash, and would read all that follows as this element's text.
    if (name === "" && this.#context.enter(element).isRaw) return `></${element.name}>`;
    return name === "" ? "/>" : VOID.test(name) ? ">" : `></${element.name}>`;
  }

  protected override preamble(element: XmlElement): string {
    if (firstTextOf(element).startsWith("\n") && PREFORMATTED.test(element.name)) return "\n";
    if (htmlNameOf(element) !== "head" || declaresCharset(element)) return "";
    const value = `${this.settings.mediaType ?? "text/html"}; charset=${this.repertoire.encoding}`;
    return `<meta http-equiv="Content-Type"${super.attribute({ name: makeName("content", ""), value }, element)}>`;
  }

  protected override text(text: string, parent: Parent): string {
    const context = this.#context;
    return context.isRaw && context.owner === parent
      ? context.protectText(this.escaper.verbatim(text, `<${context.owner.name}>`))
      : this.#checkReferences(this.escaper.text(text));
  }

  protected override comment(text: string): string {
    return this.#context.protect(super.comment(keepCommentOpen(text)));
  }

  protected override instruction(target: string, data: string): string {
    if (data.includes(">"))
      throw new TypeError(
        'in HTML, a processing instruction cannot hold ">"; if it is meant as code, write it with disable-output-escaping',
      );
    return this.#context.protect(`<?${target}${data && " "}${data}>`);
  }

  protected override mayIndent(element: XmlElement): boolean {
    return (
      super.mayIndent(element) &&
      htmlNameOf(element) !== "pre" &&
      element.getChildren().every((child) => BLOCK.test(htmlNameOf(child)))
    );
  }

  get #context(): HtmlContext {
    return this.#contexts.at(-1)!;
  }

  /** HTML reads a reference to a C1 control as a character of windows-1252. */
  #checkReferences(escaped: string): string {
    const { lacks, encoding } = this.repertoire;
    const code = lacks && /&#(12[89]|1[3-5]\d);/.exec(escaped)?.[1];
    if (!code) return escaped;
    throw new TypeError(
      `${encoding} cannot store ${codePointLabel(Number(code))}, and HTML has no reference for it`,
    );
  }
}

function firstTextOf({ _head: head, _textAtEnd: textAtEnd }: XmlElement): string {
  return head?._textBefore ?? textAtEnd ?? "";
}
