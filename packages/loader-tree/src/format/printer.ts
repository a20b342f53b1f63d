import {
  Escaper,
  NamespaceFixer,
  ReferenceGuard,
  checkComment,
  checkProcessingInstruction,
  formatDocType,
  spreadDashes,
} from "@holdall/xml/internal";
import type { XmlDocument } from "../model/document.js";
import type { XmlElement } from "../model/element.js";
import type { XmlContent } from "../model/node.js";
import { scopeAt } from "../model/scope.js";
import { attributeEventsOf } from "../model/tree-walker.js";
import { OmissionMatters } from "./abridge.js";
import { ContentPlan, type Part } from "./content-plan.js";
import { DECLARED_ENCODING, type Target } from "./encodings.js";
import { References } from "./references.js";
import type { Expansion, SourceDocument } from "./source-reader.js";
import { Spelling } from "./spelling.js";
import { TagPrinter } from "./tag-printer.js";

const STANDALONE = /\s+standalone\s*=\s*(["'])(\w+)\1/;

/** What is known of the source's references in the place where the output will lie. */
interface Links {
  /** These would give something else. */
  readonly stale: ReadonlySet<Expansion>;
  readonly trustsDtd: boolean;
}

/** Writes a document beside its source, and takes from that whatever has not changed. */
export class FormatPrinter {
  /** Those that have been written as references, in order. */
  readonly includes: Expansion[] = [];
  readonly #output: string[] = [];
  readonly #namespaces = new NamespaceFixer();
  readonly #references = new ReferenceGuard();
  readonly #escaper: Escaper;
  readonly #spelling: Spelling;
  readonly #tags: TagPrinter;
  readonly #expansions: References;

  constructor(
    private readonly document: XmlDocument,
    private readonly source: SourceDocument,
    private readonly target: Target,
    { stale, trustsDtd }: Links,
  ) {
    const { docType, standalone = false, version } = document;
    const { pristine, byNode } = source;
    const hasSameDtd =
      trustsDtd &&
      (docType ? byNode.has(docType) : !pristine.docType) &&
      standalone === (pristine.standalone ?? false);
    this.#escaper = new Escaper(target, (name) => this.#references.check(name));
    this.#escaper.isVersion11 = version === "1.1";
    this.#spelling = new Spelling(source, this.#escaper, hasSameDtd);
    this.#tags = new TagPrinter(this.#spelling);
    this.#expansions = new References(this.#spelling, stale, (prefix) =>
      this.#namespaces.uriOf(prefix),
    );
    this.#references.prolog = `<?xml version="${version}"${standalone ? ' standalone="yes"' : ""}?>`;
  }

  print(): string {
    const { document, source } = this;
    if (!document.hasRoot) throw new TypeError("a document needs a root element");
    const head = this.#head();
    const spaceAt = (index: number): string => source.runs[index].map(({ raw }) => raw).join("");
    const { content } = document;
    const places = content
      .map((node) => source.byNode.get(node))
      .map((known) => (known?.parent === source ? known.index : -1));
    const staying = new Set(places);
    let next = 0;

    this.#output.push(head);
    for (const [index, node] of content.entries()) {
      // A new node takes the place of one that has gone, or else a line of its own.
      const place =
        places[index] < 0 && next < source.runs.length - 1 && !staying.has(next)
          ? next
          : places[index];
      const isFirst = index === 0 && !head.endsWith(">");
      const keepsSpace =
        place >= 0 &&
        (place === 0 ? index === 0 && isFirst === !source.head.endsWith(">") : !isFirst);
      this.#output.push(keepsSpace ? spaceAt(place) : isFirst ? "" : this.#spelling.lineEnd);
      this.#printNode(node);
      next = Math.max(next, place + 1);
    }
    return this.#output.join("") + spaceAt(source.runs.length - 1);
  }

  #head(): string {
    const { label } = this.target;
    const { standalone } = this.document;
    let { head } = this.source;
    if (label) head = head.replace(/^\ufeff+/, "").replace(DECLARED_ENCODING, label);
    if (standalone === this.source.pristine.standalone) return head;
    const answer = standalone ? "yes" : "no";
    if (STANDALONE.test(head))
      return head.replace(STANDALONE, (whole, _, old: string) =>
        standalone === undefined ? "" : whole.replace(new RegExp(`${old}(?=.$)`), answer),
      );
    return (head.endsWith(">") ? head : `${head}<?xml version="1.0"?>`).replace(
      /(["'])(?=\s*\?>)/,
      `$1 standalone=$1${answer}$1`,
    );
  }

  #printNode(top: XmlContent): void {
    const open = [{ rest: [top as Part].values(), endTag: "" }];
    while (open.length > 0) {
      const { done, value: piece } = open.at(-1)!.rest.next();
      if (done) {
        this.#output.push(open.pop()!.endTag);
        if (open.length > 0) this.#namespaces.leave(open.length - 1);
      } else if (typeof piece === "string") {
        this.#output.push(piece);
      } else if (piece.kind === "reference") {
        this.#output.push(piece.markup);
        if (piece.expansion.hasInclude) this.includes.push(piece.expansion);
      } else if (piece.kind === "element") {
        open.push(this.#startElement(piece, open.length - 1));
      } else {
        this.#output.push(this.#leaf(piece));
      }
    }
  }

  #startElement(element: XmlElement, depth: number): { rest: ArrayIterator<Part>; endTag: string } {
    const source = this.source.byNode.get(element);
    const attributes = this.#namespaces.enter(element._name, attributeEventsOf(element), depth);
    const planned =
      this.#omittedFrom(element) ??
      new ContentPlan(this.#spelling, source, this.#expansions).plan(element);
    const [startTag, endTag] = this.#tags.print(element, attributes, source, planned.length === 0);
    this.#output.push(startTag);
    return { rest: planned.values(), endTag };
  }

  #omittedFrom(element: XmlElement): [string] | undefined {
    const content = this.source.omitted?.get(element);
    if (content === undefined) return undefined;
    const scope = scopeAt(this.source.byNode.get(element)!.pristine);
    const meansSame = [...scope].every(([prefix, uri]) => this.#namespaces.uriOf(prefix) === uri);
    const hasSameDefault = scope.has("") || this.#namespaces.uriOf("") === "";
    if (!this.#spelling.hasSameDtd || !meansSame || !hasSameDefault) throw new OmissionMatters();
    return [content];
  }

  #leaf(node: Exclude<XmlContent, XmlElement>): string {
    const source = this.source.byNode.get(node);
    const isSame = source && contentOf(source.pristine) === contentOf(node);
    const markup = isSame ? source.token : this.#spelling.withLineEnds(this.#spell(node));
    if (node.kind === "docType") this.#references.prolog += markup;
    return markup;
  }

  #spell(node: Exclude<XmlContent, XmlElement>): string {
    const escaper = this.#escaper;
    switch (node.kind) {
      case "text":
        return escaper.text(node.text);
      case "cdata":
        return escaper.cdata(node.text);
      case "entityRef":
        return escaper.reference(node.name);
      case "comment":
        return escaper.verbatim(`<!--${checkComment(spreadDashes(node.text))}-->`, "a comment");
      case "processingInstruction":
        checkProcessingInstruction(node.target, node.data);
        return escaper.verbatim(
          `<?${node.target}${node.data && " "}${node.data}?>`,
          "a processing instruction",
        );
      case "docType":
        return escaper.verbatim(
          formatDocType(node, `<?xml version="${this.document.version}"?>`).replace(/\r\n?/g, "\n"),
          "the DOCTYPE",
        );
    }
  }
}

/** What can change in a node that is no element. */
function contentOf(node: XmlContent): string {
  if (node.kind === "processingInstruction") return `${node.target} ${node.data}`;
  return node.kind === "docType" ? "" : node.text;
}
