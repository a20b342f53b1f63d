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
  checkCharacters,
  checkComment,
  checkLocalName,
  checkProcessingInstruction,
  checkQualifiedName,
} from "./checks.js";
import { canReferTo, formatDocType } from "./doctype.js";
import { NamespaceFixer } from "./namespace-fixer.js";
import { unencodableIn, type XmlOutputEncoding } from "./output-encoding.js";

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

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const escape = (character: string): string =>
  ESCAPES[character] ?? `&#${character.codePointAt(0)};`;
/** Text without these needs neither checking nor escaping. */
const NEEDS_CARE = /[^\x20\x21\x23-\x25\x27-\x3b\x3d\x3f-\x7e]/;

const keepShapes = /* @__PURE__ */ shapeKeeper(() => new XmlWriter(() => {}));

/**
 * A handler that writes what it is told, so that it reads back as the same content.
 * What XML cannot hold is a `TypeError`. It adds no white space of its own.
 */
export class XmlWriter implements XmlHandler {
  readonly #write: (text: string) => void;
  readonly #options: XmlWriterOptions;
  readonly #unencodable: RegExp | undefined;
  readonly #namespaces = new NamespaceFixer();
  readonly #open: string[] = [];
  readonly #usableEntities = new Set<string>();
  /** The declaration and DOCTYPE, which decide what entities may be referred to. */
  #prolog = "";
  #stage: "start" | "prolog" | "afterDocType" | "afterRootStart" = "start";
  #isTagOpen = false;

  constructor(write: (text: string) => void, options: XmlWriterOptions = {}) {
    const { encoding = "utf-8", lineEnd = "\n" } = options;
    if (lineEnd !== "\n" && lineEnd !== "\r\n")
      throw new TypeError('lineEnd must be "\\n" or "\\r\\n"');
    this.#write = lineEnd === "\n" ? write : (text) => write(text.replace(/\r?\n/g, lineEnd));
    this.#options = options;
    this.#unencodable = unencodableIn(encoding);
  }

  /** Names the writer's own encoding, whatever the event says. */
  declaration({ standalone }: Partial<XmlDeclaration> = {}): void {
    if (this.#stage !== "start") throw new TypeError("the XML declaration must come first");
    const encoding = (this.#options.encoding ?? "utf-8").toUpperCase();
    const flag = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
    this.#prolog = `<?xml version="1.0" encoding="${encoding}"${flag}?>`;
    this.#stage = "prolog";
    this.#write(this.#prolog);
  }

  docType(docType: XmlDocTypeEvent): void {
    if (this.#stage !== "start" && this.#stage !== "prolog")
      throw new TypeError("a document has one DOCTYPE, before its root");
    const text = formatDocType(docType);
    this.#emit(this.#verbatim(text, "the DOCTYPE"));
    this.#prolog += text;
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
      tag += ` ${this.#name(attribute.name)}="${this.#escape(attribute.value, /[&<>"\t\n\r]/g, "an attribute value")}"`;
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
    this.#emitContent(this.#escape(text, /[&<>\r]/g, "text"));
  }

  /** The section is split around whatever it cannot hold. */
  cdata(text: string): void {
    const interrupt = (character: string): string => `]]>${escape(character)}<![CDATA[`;
    let content = checkCharacters(text, "a CDATA section")
      .replaceAll("]]>", "]]]]><![CDATA[>")
      .replaceAll("\r", interrupt);
    if (this.#unencodable) content = content.replace(this.#unencodable, interrupt);
    this.#emitContent(`<![CDATA[${content}]]>`);
  }

  comment(text: string): void {
    this.#emit(this.#verbatim(`<!--${checkComment(text)}-->`, "a comment"));
  }

  processingInstruction(target: string, data: string): void {
    checkProcessingInstruction(target, data);
    this.#emit(
      this.#verbatim(
        data === "" ? `<?${target}?>` : `<?${target} ${data}?>`,
        "a processing instruction",
      ),
    );
  }

  entityReference(name: string): void {
    checkLocalName(name);
    if (
      !this.#options.fragment &&
      !this.#usableEntities.has(name) &&
      !canReferTo(name, this.#prolog)
    ) {
      throw new TypeError(`&${name}; cannot be written without a DOCTYPE that may declare it`);
    }
    this.#usableEntities.add(name);
    this.#emitContent(this.#verbatim(`&${name};`, "an entity's name"));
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
    return this.#verbatim(checkQualifiedName(name), "a name");
  }

  #escape(text: string, markup: RegExp, what: string): string {
    if (typeof text === "string" && !NEEDS_CARE.test(text)) return text;
    const escaped = checkCharacters(text, what).replace(markup, escape);
    return this.#unencodable ? escaped.replace(this.#unencodable, escape) : escaped;
  }

  /** For the places where XML has no character references. */
  #verbatim(text: string, what: string): string {
    const [character] = (this.#unencodable && text.match(this.#unencodable)) ?? [];
    if (character)
      throw new TypeError(
        `${what} holds ${quote(character)}, which ${this.#options.encoding} cannot store; the \`encoding\` option must allow it`,
      );
    return text;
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
