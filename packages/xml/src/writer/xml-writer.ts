import { quote } from "@holdall/core/internal/errors";
import type {
  XmlAttributeEvent,
  XmlDeclaration,
  XmlDocTypeEvent,
  XmlHandler,
  XmlName,
} from "../handler.js";
import { shapeKeeper } from "../shape-keeper.js";
import { isBlank } from "../white-space.js";
import {
  checkComment,
  checkLocalName,
  checkProcessingInstruction,
  checkQualifiedName,
} from "./checks.js";
import { ReferenceGuard, formatDocType } from "./doctype.js";
import { Escaper } from "./escaper.js";
import { NamespaceFixer } from "./namespace-fixer.js";
import { repertoireOf, type XmlOutputEncoding } from "./output-encoding.js";

export interface XmlWriterOptions {
  /** The encoding that the text will be stored in. What it lacks is written as references. Default: "utf-8". */
  encoding?: XmlOutputEncoding | undefined;
  /** Default: "\n". */
  lineEnd?: "\n" | "\r\n" | undefined;
  /** Writes `<a></a>` for `<a/>`. */
  expandEmptyElements?: boolean | undefined;
  /** The output goes into another document, so it needs no single root and no DOCTYPE for its entities. */
  fragment?: boolean | undefined;
}

const keepShapes = /* @__PURE__ */ shapeKeeper(() => new XmlWriter(() => {}));

/**
 * A handler that writes what it is told, so that it reads back as the same content.
 * What XML cannot hold is a `TypeError`. It adds no white space of its own.
 */
export class XmlWriter implements XmlHandler {
  readonly #write: (text: string) => void;
  readonly #options: XmlWriterOptions;
  readonly #escaper: Escaper;
  readonly #namespaces = new NamespaceFixer();
  readonly #open: string[] = [];
  readonly #references = new ReferenceGuard();
  #stage: "start" | "prolog" | "afterDocType" | "afterRootStart" = "start";
  #isTagOpen = false;

  constructor(write: (text: string) => void, options: XmlWriterOptions = {}) {
    const { encoding = "utf-8", lineEnd = "\n" } = options;
    if (lineEnd !== "\n" && lineEnd !== "\r\n")
      throw new TypeError('lineEnd must be "\\n" or "\\r\\n"');
    this.#write = lineEnd === "\n" ? write : (text) => write(text.replace(/\r?\n/g, lineEnd));
    this.#options = options;
    this.#escaper = new Escaper(repertoireOf(encoding), (name) => {
      if (!options.fragment) this.#references.check(name);
    });
  }

  /** Names the writer's own encoding, whatever the event says. After version 1.1, the rest is written by its rules. */
  declaration({ version, standalone }: Partial<XmlDeclaration> = {}): void {
    if (this.#stage !== "start") throw new TypeError("the XML declaration must come first");
    const encoding = (this.#options.encoding ?? "utf-8").toUpperCase();
    const flag = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
    const isVersion11 =
      (this.#escaper.isVersion11 =
      this.#namespaces.isVersion11 =
        version === "1.1");
    this.#references.prolog = `<?xml version="${isVersion11 ? version : "1.0"}" encoding="${encoding}"${flag}?>`;
    this.#stage = "prolog";
    this.#write(this.#references.prolog);
  }

  docType(docType: XmlDocTypeEvent): void {
    if (this.#stage !== "start" && this.#stage !== "prolog")
      throw new TypeError("a document has one DOCTYPE, before its root");
    const text = formatDocType(docType, this.#references.prolog);
    this.#emit(this.#escaper.verbatim(text, "the DOCTYPE"));
    this.#references.prolog += text;
    this.#stage = "afterDocType";
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[] = []): void {
    const depth = this.#open.length;
    if (depth === 0 && this.#stage === "afterRootStart" && !this.#options.fragment) {
      throw new TypeError(`<${name.name}> would be a second root element`);
    }
    let tag = `<${this.#name(name)}`;
    const complete = this.#namespaces.enter(name, attributes, depth);
    if (complete.length > 1) refuseDuplicates(complete);
    for (const attribute of complete) {
      tag += ` ${this.#name(attribute.name)}="${this.#escaper.attributeValue(attribute)}"`;
    }
    this.#emit(tag);
    this.#open.push(name.name);
    this.#stage = "afterRootStart";
    this.#isTagOpen = true;
  }

  endElement(): void {
    const name = this.#open.pop();
    if (name === undefined) throw new TypeError("there is no open element to end");
    this.#namespaces.leave(this.#open.length);
    if (!this.#isTagOpen || this.#options.expandEmptyElements) return this.#emit(`</${name}>`);
    this.#isTagOpen = false;
    this.#write("/>");
  }

  text(text: string): void {
    if (text === "") return;
    if (this.#isOutsideRoot && isBlank(text)) return this.#emit(text);
    this.#emitContent(this.#escaper.text(text));
  }

  /** The section is split around whatever it cannot hold. */
  cdata(text: string): void {
    this.#emitContent(this.#escaper.cdata(text));
  }

  comment(text: string): void {
    this.#emit(this.#escaper.verbatim(`<!--${checkComment(text)}-->`, "a comment"));
  }

  processingInstruction(target: string, data: string): void {
    checkProcessingInstruction(target, data);
    this.#emit(
      this.#escaper.verbatim(
        data === "" ? `<?${target}?>` : `<?${target} ${data}?>`,
        "a processing instruction",
      ),
    );
  }

  entityReference(name: string): void {
    this.#emitContent(this.#escaper.reference(checkLocalName(name)));
  }

  /** Checks that the document is whole. */
  end(): void {
    if (this.#open.length > 0) throw new TypeError(`<${this.#open.at(-1)}> was never ended`);
    if (this.#stage !== "afterRootStart" && !this.#options.fragment)
      throw new TypeError("a document needs a root element");
    keepShapes();
  }

  get #isOutsideRoot(): boolean {
    return this.#open.length === 0 && !this.#options.fragment;
  }

  #emitContent(text: string): void {
    if (this.#isOutsideRoot) throw new TypeError("text cannot stand outside the root element");
    this.#emit(text);
  }

  #emit(text: string): void {
    if (this.#stage === "start") this.#stage = "prolog";
    this.#write(this.#isTagOpen ? `>${text}` : text);
    this.#isTagOpen = false;
  }

  #name({ name, prefix, localName }: XmlName): string {
    if (
      prefix === "" ? name !== localName || name.includes(":") : name !== `${prefix}:${localName}`
    ) {
      throw new TypeError(`the name ${quote(name)} disagrees with its prefix and local name`);
    }
    return this.#escaper.verbatim(checkQualifiedName(name), "a name");
  }
}

function refuseDuplicates(attributes: readonly XmlAttributeEvent[]): void {
  const seen = new Set<string>();
  for (const { name } of attributes) {
    const key =
      name.prefix === "" || name.prefix === "xmlns"
        ? name.name
        : `${name.localName} ${name.namespaceUri}`;
    if (seen.has(key)) throw new TypeError(`the attribute ${quote(name.name)} is given twice`);
    seen.add(key);
  }
}

export function writeToString(
  emit: (writer: XmlWriter) => void,
  options?: XmlWriterOptions,
): string {
  let output = "";
  const writer = new XmlWriter((text) => (output += text), options);
  emit(writer);
  writer.end();
  return output;
}
