import { quote } from "@holdall/core/internal/errors";
import { Cursor, faultsWithin } from "../parser/cursor.js";
import type { TokenReader } from "../parser/plugins.js";
import type { TextWindow } from "../parser/text-window.js";
import { isBlank } from "../white-space.js";
import { XmlError } from "../xml-error.js";
import { OpenElements } from "./open-elements.js";

/**
 * Takes tokens that are each well-formed, and hands the strict parser one well-formed document.
 * The window's cursor is at the token. Text that has no place is kept as a comment.
 */
export class DocumentRepairs {
  readonly #window: TextWindow;
  readonly #cursor: Cursor;
  readonly #open = new OpenElements();
  #hasDocType = false;
  /** The root's end waits for the end of the file, with what follows it, in case more content comes. */
  #afterRoot: { root: string; tokens: (() => void)[] } | undefined;
  #isReopened = false;

  constructor(private readonly tokens: TokenReader) {
    const { window } = tokens.reading;
    this.#window = window;
    const toWindow = (index: number): number =>
      Math.min(window.cursor.position + index, window.cursor.text.length);
    this.#cursor = new Cursor("", faultsWithin(window, toWindow));
  }

  get isInProlog(): boolean {
    return this.#open.depth === 0 && !this.#afterRoot;
  }

  get isAfterRoot(): boolean {
    return this.#afterRoot !== undefined;
  }

  /** For what is sure to be allowed where it stands. */
  pass(token: string): void {
    this.#cursor.reset(token);
    this.tokens.read(this.#cursor);
  }

  /** Lets the strict parser take what it can of the window, up to `end`. */
  passWellFormed(end: number): void {
    if (this.#open.depth === 0) return;
    for (const { name } of this.tokens.content.readWhileWellFormed(this.#window.cursor, end))
      this.#open.push(name);
  }

  comment(text: string): void {
    this.#afterAnyRoot(() => this.tokens.comment(text, this.#cursor));
  }

  instruction(token: string): void {
    this.#afterAnyRoot(() => this.pass(token));
  }

  keepAsComment(text: string, problem: string): void {
    this.warn(`${problem}, and is kept as a comment`);
    this.comment(text);
  }

  docType(token: string): void {
    if (!this.isInProlog || this.#hasDocType)
      return this.keepAsComment(token, "this DOCTYPE is out of place");
    try {
      this.pass(token);
      this.#hasDocType = true;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      // What it has declared so far still holds, but a saved document would lack the rest.
      Object.assign(this.tokens.reading.dtd, { mayHideDeclarations: false, isPartlyUnread: false });
      this.keepAsComment(token, `the DOCTYPE is not well-formed (${error.reason})`);
    }
  }

  /** Text or a CDATA section, inside the root or after it. */
  content(token: string): void {
    if (isBlank(token)) return this.#afterAnyRoot(() => this.pass(token));
    this.#reopenRoot();
    this.pass(token);
  }

  /** `token` is the tag without its end. */
  startTag(name: string, token: string, isEmpty: boolean): void {
    this.#reopenRoot();
    this.pass(`${token}>`);
    this.#open.push(name);
    if (isEmpty) this.#closeInnermost();
  }

  endTag(name: string): void {
    const open = this.#open;
    if (!open.has(name)) {
      const { innermost } = open;
      if (innermost?.toLowerCase() !== name.toLowerCase())
        return this.warn(`the end tag ${quote(`</${name}>`)} has no start tag, and is left out`);
      this.warn(`the end tag </${name}> is taken to close <${innermost}>`);
    }
    while (open.has(name) && open.innermost !== name) {
      this.warn(`<${open.innermost}> is not closed, and ends with </${name}>`);
      this.#closeInnermost();
    }
    this.#closeInnermost();
  }

  end(): void {
    while (this.#open.depth > 0) {
      if (this.#open.depth > 1 || !this.#isReopened)
        this.warn(`the file is cut off: it ends before <${this.#open.innermost}> is closed`);
      this.#closeInnermost();
    }
    if (this.#afterRoot) this.pass(`</${this.#afterRoot.root}>`);
    for (const pass of this.#afterRoot?.tokens ?? []) pass();
    this.tokens.end();
  }

  warn(message: string): void {
    this.#window.warn(message, this.#window.cursor.position);
  }

  #closeInnermost(): void {
    const name = this.#open.pop();
    if (this.#open.depth > 0) this.pass(`</${name}>`);
    else this.#afterRoot = { root: name, tokens: [] };
  }

  #afterAnyRoot(pass: () => void): void {
    if (this.#afterRoot) this.#afterRoot.tokens.push(pass);
    else pass();
  }

  #reopenRoot(): void {
    if (!this.#afterRoot) return;
    const { root, tokens } = this.#afterRoot;
    this.warn(`content follows the root element, and is read as part of <${root}>`);
    this.#afterRoot = undefined;
    this.#isReopened = true;
    this.#open.push(root);
    for (const pass of tokens) pass();
  }
}
