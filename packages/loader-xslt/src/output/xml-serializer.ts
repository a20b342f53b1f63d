import type { XmlContent, XmlDocument, XmlElement } from "@holdall/loader-tree";
import type { XmlAttributeEvent } from "@holdall/xml";
import {
  Escaper,
  NamespaceScope,
  checkComment,
  checkProcessingInstruction,
  declarationName,
  formatLiteral,
  spreadDashes,
  type Repertoire,
} from "@holdall/xml/internal";
import type { Parent } from "@holdall/xpath/internal";
import { expandedName } from "../modules/xsl-element.js";
import { unescaped, type Allowance } from "../running/result-tree.js";
import type { OutputSettings } from "./settings.js";

const PARTS_IN_BLOCK = 2000;

/** The xml output method. The other two that write markup override its parts. */
export class XmlSerializer {
  protected readonly escaper: Escaper;
  readonly #scope = new NamespaceScope();
  readonly #blocks: string[] = [];
  readonly #parts: string[] = [];
  #length = 0;

  constructor(
    protected readonly settings: OutputSettings,
    protected readonly repertoire: Repertoire,
    private readonly allowance: Allowance,
  ) {
    this.escaper = new Escaper(repertoire, () => {});
    this.escaper.isVersion11 = this.isVersion11;
  }

  serialize(root: XmlDocument): string {
    const mayBreak = !holdsText(root);
    const declaration = this.declaration();
    this.#write(declaration && mayBreak ? `${declaration}\n` : declaration);
    let hasRoot = false;
    for (let node = root._head; node; node = node._next) {
      this.#writeText(node._textBefore, root);
      if (node.kind === "element" && !hasRoot) this.#write(this.docType(node));
      hasRoot ||= node.kind === "element";
      this.#writeTree(node);
      if (this.settings.indents && mayBreak) this.#write("\n");
    }
    this.#writeText(root._textAtEnd, root);
    return this.#blocks.concat(this.#parts).join("");
  }

  protected get isVersion11(): boolean {
    return this.settings.version === "1.1" && !this.settings.omitsDeclaration;
  }

  /** These two stand around the content of each element that has any. */
  protected enter(_element: XmlElement): void {}

  protected leave(_element: XmlElement): void {}

  protected declaration(): string {
    const { omitsDeclaration, isStandalone } = this.settings;
    const standalone =
      isStandalone === undefined ? "" : ` standalone="${isStandalone ? "yes" : "no"}"`;
    return omitsDeclaration
      ? ""
      : `<?xml version="${this.escaper.isVersion11 ? "1.1" : "1.0"}" encoding="${this.repertoire.encoding}"${standalone}?>`;
  }

  protected docType({ name }: XmlElement): string {
    return this.settings.systemId === undefined ? "" : this.spellDocType(name);
  }

  protected spellDocType(name: string): string {
    const { publicId, systemId } = this.settings;
    const literals = [publicId, systemId].filter((id) => id !== undefined).map(formatLiteral);
    return this.escaper.verbatim(
      `<!DOCTYPE ${name} ${publicId === undefined ? "SYSTEM" : "PUBLIC"} ${literals.join(" ")}>\n`,
      "the DOCTYPE",
    );
  }

  protected attributesOf(element: XmlElement): XmlAttributeEvent[] {
    return element._appendAttributeEvents([]);
  }

  /** XPath has read a reference that was not resolved as text, so text it stays. */
  protected attribute({ name, value }: XmlAttributeEvent, _element: XmlElement): string {
    return ` ${this.escaper.verbatim(name.name, "a name")}="${this.escaper.attributeValue({ name: name.unresolved ? { ...name, unresolved: undefined } : name, value })}"`;
  }

  /** What ends the start tag of an element that holds nothing. */
  protected emptyEnd(_element: XmlElement): string {
    return "/>";
  }

  /** What is written at the start of an element's content. */
  protected preamble(_element: XmlElement): string {
    return "";
  }

  protected text(text: string, parent: Parent): string {
    const { cdataElements } = this.settings;
    const isCData =
      cdataElements.size > 0 &&
      parent.kind === "element" &&
      cdataElements.has(expandedName(parent.namespaceUri, parent.localName));
    return isCData ? withoutEmptySections(this.escaper.cdata(text)) : this.escaper.text(text);
  }

  protected comment(text: string): string {
    return `<!--${text}-->`;
  }

  protected instruction(target: string, data: string): string {
    return `<?${target}${data && " "}${data}?>`;
  }

  protected mayIndent(element: XmlElement): boolean {
    return !holdsText(element) && element.getAttributeValue("xml:space") !== "preserve";
  }

  #writeTree(top: XmlContent): void {
    /** For each open element, whether its children stand on lines of their own. */
    const open: boolean[] = [];
    for (let node = top; ; node = node._next!) {
      for (;;) {
        if (node !== top) this.#writeText(node._textBefore, node._parent!);
        if (open.at(-1)) this.#write(`\n${"  ".repeat(open.length)}`);
        if (node.kind !== "element") this.#writeLeaf(node);
        if (node.kind !== "element" || !this.#writeStart(node, open) || !node._head) break;
        node = node._head;
      }
      for (; node !== top && !node._next; node = node._parent as XmlElement)
        this.#writeEnd(node._parent as XmlElement, open);
      if (node === top) return;
    }
  }

  /** False if the element is thereby whole. */
  #writeStart(element: XmlElement, open: boolean[]): boolean {
    const depth = open.length;
    let tag = `<${this.escaper.verbatim(element.name, "a name")}${this.#declare(element.prefix, element.namespaceUri, depth)}`;
    if (element._declarations !== (element._parent as XmlElement)._declarations)
      for (const { prefix, uri } of element._declarations ?? [])
        tag += this.#declare(prefix, uri, depth);
    const attributes = this.attributesOf(element);
    for (const { name } of attributes)
      if (name.prefix !== "") tag += this.#declare(name.prefix, name.namespaceUri, depth);
    for (const attribute of attributes) tag += this.attribute(attribute, element);

    const preamble = this.preamble(element);
    if (!element._head && !element._textAtEnd && preamble === "") {
      this.#write(tag + this.emptyEnd(element));
      this.#scope.leave(depth);
      return false;
    }
    const indents = Boolean(
      this.settings.indents && element._head && (open.at(-1) ?? true) && this.mayIndent(element),
    );
    open.push(indents);
    this.enter(element);
    this.#write(`${tag}>${indents && preamble ? `\n${"  ".repeat(open.length)}` : ""}${preamble}`);
    if (!element._head) this.#writeEnd(element, open);
    return true;
  }

  #writeEnd(element: XmlElement, open: boolean[]): void {
    this.#writeText(element._textAtEnd, element);
    this.leave(element);
    this.#write(`${open.pop() ? `\n${"  ".repeat(open.length)}` : ""}</${element.name}>`);
    this.#scope.leave(open.length);
  }

  #declare(prefix: string, uri: string, depth: number): string {
    if (this.#scope.find(prefix)?.uri === uri) return "";
    this.#scope.bind(prefix, uri, depth);
    const name = declarationName(prefix);
    return ` ${this.escaper.verbatim(name.name, "a name")}="${this.escaper.attributeValue({ name, value: uri })}"`;
  }

  #writeLeaf(node: XmlContent): void {
    if (node.kind === "comment") {
      this.#write(
        this.escaper.verbatim(this.comment(checkComment(spreadDashes(node.text))), "a comment"),
      );
    } else if (node.kind === "processingInstruction") {
      checkProcessingInstruction(node.target, node.data);
      this.#write(
        this.escaper.verbatim(this.instruction(node.target, node.data), "a processing instruction"),
      );
    } else if (node.kind === "text" && unescaped.has(node)) {
      const { lacks } = this.repertoire;
      this.#write(
        lacks
          ? node.text.replace(/[^\0-\x7f]/gu, (character) =>
              lacks(character) ? this.escaper.text(character) : character,
            )
          : node.text,
      );
    }
  }

  #writeText(text: string | undefined, parent: Parent): void {
    if (text) this.#write(this.text(text, parent));
  }

  #write(text: string): void {
    // Names, escapes and indentation can make it far longer than the tree was counted as.
    if ((this.#length += text.length) > this.allowance.size) this.allowance.exceed(this.#length);
    // Joined as they come, so that the parts die young.
    if (this.#parts.push(text) > PARTS_IN_BLOCK) this.#blocks.push(this.#parts.splice(0).join(""));
  }
}

/** Each section is matched whole, since its text may end in what looks like the start of another. */
function withoutEmptySections(markup: string): string {
  return markup.replace(/<!\[CDATA\[([^]*?)\]\]>/g, (section, text: string) => text && section);
}

/** In a result tree, the only text nodes that have been made are those that are not escaped. */
function holdsText(parent: Parent): boolean {
  for (let child = parent._head; child; child = child._next)
    if (child._textBefore !== "" || child.kind === "text") return true;
  return Boolean(parent._textAtEnd);
}
