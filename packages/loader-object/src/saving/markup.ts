import { quote } from "@holdall/core/internal/errors";
import { XmlWriter, type XmlName, type XmlOutputEncoding } from "@holdall/xml";
import {
  NamespaceScope,
  XMLNS_NAMESPACE,
  checkCharacters,
  checkQualifiedName,
  declaredPrefix,
  makeName,
} from "@holdall/xml/internal";
import { escape } from "../escapes.js";

export type Attribute = [name: string, value: string];

/** Without an end to it, a file would grow with the square of its depth. */
const MAX_INDENT = 40;

/** An `XmlWriter` that takes names as they are written, and indents where it is allowed to. */
export class Markup {
  readonly #pieces: string[] = [];
  readonly #writer: XmlWriter;
  readonly #scope = new NamespaceScope();
  /** For the document and each open element, whether its children get lines of their own. */
  readonly #indents = [true];
  #isEmpty = true;
  #isVersion11 = false;

  /** Without an encoding, it writes nothing. */
  constructor(private readonly encoding?: XmlOutputEncoding) {
    this.#writer = new XmlWriter((text) => this.#pieces.push(text), { encoding });
  }

  /** Without attributes, it is the writer's own. */
  declaration(attributes: readonly Attribute[]): void {
    const given = new Map(attributes);
    this.#isVersion11 = given.get("version") === "1.1";
    this.#writer.declaration({ version: given.get("version") });
    if (given.size === 0) return;
    const inOrder = ["version", "encoding", "standalone"].filter((name) => given.has(name));
    this.#pieces[0] = `<?xml ${asData(inOrder.map((name) => [name, given.get(name)!]))}?>`;
  }

  open(name: string, attributes: readonly Attribute[], mayIndent: boolean): void {
    if (!this.encoding) return;
    this.#startLine();
    const depth = this.#indents.push(mayIndent && this.#indents.at(-1)!);
    for (const [name, value] of attributes) {
      const prefix = declaredPrefix(makeName(name, ""));
      if (prefix !== undefined) this.#scope.bind(prefix, value, depth);
    }
    this.#writer.startElement(
      this.#resolve(name, false),
      attributes.map(([name, value]) => ({ name: this.#resolve(name, true), value })),
    );
    this.#isEmpty = true;
  }

  close(): void {
    if (!this.encoding) return;
    this.#scope.leave(this.#indents.length);
    if (this.#indents.pop() && !this.#isEmpty) this.#breakLine();
    this.#writer.endElement();
    this.#isEmpty = false;
  }

  write(kind: "text" | "cdata" | "comment", text: string): void {
    if (!this.encoding) return;
    if (kind === "comment") this.#startLine();
    this.#writer[kind](text);
  }

  instruction(target: string, attributes: readonly Attribute[]): void {
    this.#startLine();
    this.#writer.processingInstruction(target, asData(attributes));
  }

  /** Lets a fault be laid at an attribute, before its element is written. */
  check([name, value]: Attribute): void {
    if (!this.encoding) return;
    checkQualifiedName(name);
    checkCharacters(value, "the value", this.#isVersion11);
  }

  end(): string {
    this.#writer.end();
    return `${this.#pieces.join("")}\n`;
  }

  #startLine(): void {
    if (this.#indents.at(-1) && this.#pieces.length > 0) this.#breakLine();
    this.#isEmpty = false;
  }

  #breakLine(): void {
    this.#writer.text(`\n${"  ".repeat(Math.min(this.#indents.length - 1, MAX_INDENT))}`);
  }

  #resolve(written: string, isAttribute: boolean): XmlName {
    const name = makeName(checkQualifiedName(written), "");
    const { prefix } = name;
    if (isAttribute && declaredPrefix(name) !== undefined)
      return makeName(written, XMLNS_NAMESPACE);
    const namespaceUri = isAttribute && prefix === "" ? "" : this.#scope.find(prefix)?.uri;
    if (namespaceUri !== undefined) return { ...name, namespaceUri };
    throw new TypeError(`the prefix of ${quote(written)} needs an attribute xmlns:${prefix}`);
  }
}

function asData(attributes: readonly Attribute[]): string {
  return attributes.map(([name, value]) => `${name}="${escape(value, /[&">]/g)}"`).join(" ");
}
