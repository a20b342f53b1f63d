import { Char } from "../characters.js";
import { emitCData, type XmlHandler, type XmlName } from "../handler.js";
import type { Limits } from "../limits.js";
import type { Cursor } from "./cursor.js";
import type { EntityReference } from "./entities.js";
import { isTokenWhole, readComment, readProcessingInstruction } from "./markup.js";
import { isAt } from "./name-table.js";
import type { Reading, TracingHandler } from "./plugins.js";
import { StartTagReader } from "./start-tag.js";
import { DOUBT } from "./text-window.js";

/** The `element` and `content` productions: the root and all that lies in it. */
export class ContentParser {
  nodeCount = 0;
  readonly #open: XmlName[] = [];
  readonly #tags: StartTagReader;
  /** Character data waits for the next markup, so that it arrives in one piece despite references. */
  #pendingText = "";
  /** Elements that were open when the present entity began, and that it may not close. */
  #entityFloor = 0;
  readonly #tracer: TracingHandler | undefined;
  private readonly limits: Limits;

  constructor(
    private readonly handler: XmlHandler,
    private readonly reading: Reading,
  ) {
    this.limits = reading.entities.limits;
    this.#tracer = reading.plugins.isTraced ? handler : undefined;
    this.#tags = new StartTagReader(reading, this.#tracer);
  }

  get openElement(): XmlName | undefined {
    return this.#open.at(-1);
  }

  /** Reads every token that is whole. True once the root element has closed. */
  parse(cursor: Cursor, isWholeText: boolean): boolean {
    const { text, codes } = cursor;
    // A tag or text before the last "<" is whole, or else wrong.
    const lastOpening = isWholeText ? text.length : text.lastIndexOf("<");
    while (cursor.position < text.length) {
      const start = cursor.position;
      if (codes[start] !== Char.Less) {
        if (start > lastOpening) return false;
        this.#charData(cursor);
        continue;
      }

      if (start === lastOpening && !isTokenWhole(cursor)) return false;
      const kind = codes[start + 1];
      if (this.#pendingText.length > 0) this.flushText(cursor);
      if (kind === Char.Slash) {
        this.#endTag(cursor);
      } else if (kind !== Char.Bang && kind !== Char.Question) {
        this.#enter(cursor, this.#tags.read(cursor, this.#open.length));
      } else if (isWholeText || isTokenWhole(cursor)) {
        this.#otherMarkup(cursor);
      } else {
        return false;
      }
      if (this.#open.length === 0) return true;
    }
    return false;
  }

  /**
   * For `recover`: reads text and tags up to `end`, and stops without a trace before any that is not
   * well-formed, or that would close an element which was open before. Gives those that it leaves open.
   */
  readWhileWellFormed(cursor: Cursor, end: number): XmlName[] {
    const { codes } = cursor;
    const open = this.#open;
    const floor = open.length;
    while (cursor.position < end) {
      const start = cursor.position;
      const isText = codes[start] !== Char.Less;
      if (!isText && codes[start + 1] === Char.Slash) {
        if (open.length === floor || !isPlainEndTag(cursor, open[open.length - 1].name)) break;
        this.flushText(cursor);
        this.#endTag(cursor);
        continue;
      }
      const name = this.#try(cursor, isText);
      if (name) {
        this.flushText(cursor);
        this.#enter(cursor, name);
      } else if (cursor.position === start) {
        break;
      }
    }
    return open.slice(floor);
  }

  /** Reads text, or a start tag whose name it gives. The handler hears nothing of either yet. */
  #try(cursor: Cursor, isText: boolean): XmlName | undefined {
    const { window } = this.reading;
    const start = cursor.position;
    const text = this.#pendingText;
    window.isTrying = true;
    try {
      return isText ? void this.#charData(cursor) : this.#tags.read(cursor, this.#open.length);
    } catch (error) {
      if (error !== DOUBT) throw error;
      cursor.position = start;
      this.#pendingText = text;
      this.#tags.scope.leave(this.#open.length);
      return undefined;
    } finally {
      window.isTrying = false;
    }
  }

  countNodes(count: number, cursor: Cursor): void {
    if ((this.nodeCount += count) <= this.limits.maxNodes) return;
    cursor.faults.exceed(
      "maxNodes",
      `the document has more than ${this.limits.maxNodes} nodes`,
      cursor.position,
    );
  }

  #enter(cursor: Cursor, name: XmlName): void {
    const tags = this.#tags;
    const depth = this.#open.length;
    if (depth >= this.limits.maxDepth) {
      cursor.faults.exceed(
        "maxDepth",
        `elements are nested more than ${depth} deep`,
        cursor.position,
      );
    }
    this.countNodes(1 + tags.attributes.length, cursor);
    this.handler.startElement?.(name, tags.attributes);
    cursor.position = tags.end;
    if (tags.isEmpty) {
      tags.scope.leave(depth);
      this.handler.endElement?.(name);
    } else {
      this.#open.push(name);
    }
  }

  #endTag(cursor: Cursor): void {
    const open = this.#open;
    if (open.length === this.#entityFloor) cursor.fail("this end tag has no start tag");
    const name = open.pop()!;
    if (isPlainEndTag(cursor, name.name)) cursor.position += name.name.length + "</>".length;
    else readUnusualEndTag(cursor, name.name);
    this.#tags.scope.leave(open.length);
    this.handler.endElement?.(name);
  }

  #otherMarkup(cursor: Cursor): void {
    this.countNodes(1, cursor);
    if (cursor.sees("<?")) {
      const { target, data } = readProcessingInstruction(cursor);
      this.handler.processingInstruction?.(target, data);
    } else if (cursor.sees("<!--")) {
      const comment = readComment(cursor);
      this.handler.comment?.(comment);
    } else if (cursor.take("<![CDATA[")) {
      emitCData(this.handler, cursor.readUntil("]]>", "a CDATA section"));
    } else {
      if (!isTokenWhole(cursor)) cursor.faults.failCutOff('after "<!"');
      cursor.fail('inside an element, "<!" may only begin a comment or "<![CDATA["');
    }
  }

  #charData(cursor: Cursor): void {
    const { text, codes } = cursor;
    for (;;) {
      const start = cursor.position;
      let end = start;
      let code = codes[end];
      for (; code !== Char.Less && code !== Char.Ampersand; code = codes[++end]) {
        if (code === Char.CloseBracket && text.startsWith("]]>", end))
          cursor.fail('text cannot hold "]]>": write "]]&gt;"', end);
      }
      cursor.position = end;
      const run = text.slice(start, end);
      // Even joining to an empty string costs a call into the engine.
      this.#pendingText = this.#pendingText.length > 0 ? this.#pendingText + run : run;
      if (code === Char.Less) return;
      this.#reference(cursor);
    }
  }

  #reference(cursor: Cursor): void {
    const found = this.reading.entities.readReference(cursor, "content");
    if (typeof found === "string") {
      this.#pendingText += found;
      this.#tracer?.characterReference?.();
    } else if (found.entity) {
      this.#expand(found, cursor);
    } else if (this.handler.entityReference) {
      this.flushText(cursor);
      this.countNodes(1, cursor);
      this.handler.entityReference(found.name);
    } else {
      this.#pendingText += found.reference;
    }
    const { maxTokenLength } = this.limits;
    if (this.#pendingText.length > maxTokenLength) {
      cursor.faults.exceed(
        "maxTokenLength",
        `a text is longer than ${maxTokenLength} characters`,
        cursor.position,
      );
    }
  }

  #expand(found: EntityReference, cursor: Cursor): void {
    const { reading } = this;
    const { id, text } = found.entity!;
    const read = (inner: Cursor): void => this.#entityContent(inner);
    if (this.#tracer) this.flushText(cursor);
    this.#tracer?.startExpansion?.(found.name);
    if (id) reading.plugins.externals!.expand(id, found, reading, read);
    else reading.entities.expand(found, text!, read);
    if (this.#tracer) this.flushText(cursor);
    this.#tracer?.endExpansion?.();
  }

  #entityContent(cursor: Cursor): void {
    const outerFloor = this.#entityFloor;
    this.#entityFloor = this.#open.length;
    const outerCursor = this.reading.cursor;
    this.reading.cursor = cursor;
    this.parse(cursor, true);
    this.reading.cursor = outerCursor;
    if (this.#open.length > this.#entityFloor)
      cursor.fail(`<${this.openElement!.name}> is not closed`);
    this.#entityFloor = outerFloor;
  }

  flushText(cursor: Cursor): void {
    const text = this.#pendingText;
    if (text.length === 0) return;
    this.#pendingText = "";
    this.countNodes(1, cursor);
    this.handler.text?.(text);
  }
}

function isPlainEndTag({ codes, position }: Cursor, name: string): boolean {
  const start = position + "</".length;
  return isAt(codes, start, name) && codes[start + name.length] === Char.Greater;
}

/** An end tag with white space in it, or a wrong one. */
function readUnusualEndTag(cursor: Cursor, expected: string): void {
  const start = cursor.position;
  cursor.position += "</".length;
  const name = cursor.readQualifiedName(`the name of the end tag </${expected}>`);
  if (cursor.isAtEnd) cursor.faults.failCutOff(`before <${expected}> is closed`);
  if (name !== expected)
    cursor.fail(`found </${name}> where <${expected}> has to be closed first`, start);
  cursor.skipSpace();
  cursor.expect(">");
}
