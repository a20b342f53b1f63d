import { DtdParser, findDocTypeEnd } from "../dtd/dtd-parser.js";
import { ContentParser } from "./content-parser.js";
import type { Cursor } from "./cursor.js";
import {
  isTokenWhole,
  readComment,
  readProcessingInstruction,
  readXmlDeclaration,
} from "./markup.js";
import type { Reading, TokenReader, TracingHandler } from "./plugins.js";

export interface ParserSettings {
  readonly strict: boolean;
  objectToEncoding(label: string | undefined): string | undefined;
}

/** The `document` production: the declaration, the prolog, one root element and what trails it. */
export class DocumentParser implements TokenReader {
  readonly content: ContentParser;
  #stage: "start" | "prolog" | "afterDocType" | "content" | "epilog" = "start";

  constructor(
    readonly reading: Reading,
    private readonly handler: TracingHandler,
    private readonly settings: ParserSettings,
  ) {
    this.content = new ContentParser(handler, reading);
  }

  get isComplete(): boolean {
    return this.#stage === "epilog" && this.reading.window.cursor.isAtEnd;
  }

  /** Reads every token that has arrived whole. With `isFinal`, nothing more will arrive. */
  parse(isFinal: boolean): void {
    this.read(this.reading.window.cursor, isFinal);
    if (isFinal) this.end();
  }

  read(cursor: Cursor, isWholeText = true): void {
    for (;;) {
      if (this.#stage === "content") {
        if (!this.content.parse(cursor, isWholeText)) return;
        this.#stage = "epilog";
      }
      cursor.skipSpace();
      if (cursor.isAtEnd || !this.#readOutsideRoot(cursor, isWholeText)) return;
    }
  }

  comment(text: string, cursor: Cursor): void {
    if (this.#stage === "start") this.#stage = "prolog";
    this.content.flushText(cursor);
    this.content.countNodes(1, cursor);
    this.handler.comment?.(text);
  }

  end(): void {
    if (this.#stage === "epilog") return;
    const { window } = this.reading;
    const open = this.content.openElement;
    window.isRecoverable &&= open !== undefined;
    if (this.#stage === "start") window.cursor.fail("the file is empty");
    window.failCutOff(open ? `before <${open.name}> is closed` : "before any root element");
  }

  /** False if the next token has not arrived whole. */
  #readOutsideRoot(cursor: Cursor, isFinal: boolean): boolean {
    if (!cursor.sees("<")) return this.#readStrayText(cursor);
    if (!isFinal && !isTokenWhole(cursor)) return false;
    if (this.#stage === "start") return this.#readDeclaration(cursor);

    if (cursor.sees("<!--")) {
      this.comment(readComment(cursor), cursor);
    } else if (cursor.sees("<?")) {
      const { target, data } = readProcessingInstruction(cursor);
      this.content.countNodes(1, cursor);
      this.handler.processingInstruction?.(target, data);
    } else if (cursor.sees("<!DOCTYPE")) {
      return this.#readDocType(cursor, isFinal);
    } else if (cursor.sees("<!")) {
      if (!isTokenWhole(cursor)) cursor.faults.failCutOff("inside a declaration");
      cursor.fail('outside the root element, "<!" may only begin a comment or "<!DOCTYPE"');
    } else if (cursor.sees("</")) {
      cursor.fail("this end tag has no start tag");
    } else if (this.#stage === "epilog") {
      cursor.fail("a document has one root element, and a second one begins here");
    } else {
      this.#stage = "content";
    }
    return true;
  }

  #readStrayText(cursor: Cursor): boolean {
    // A tool that adds a byte-order mark does not always look for the one that is there.
    if (this.#stage === "start" && !this.settings.strict && cursor.take("\ufeff")) return true;
    return cursor.fail(
      `text is not allowed ${this.#stage === "epilog" ? "after" : "before"} the root element`,
    );
  }

  #readDeclaration(cursor: Cursor): true {
    const { window, dtd } = this.reading;
    const start = cursor.position;
    const isLate = window.progress > 0;
    const declaration = readXmlDeclaration(cursor);
    if (declaration && isLate && this.settings.strict)
      cursor.fail("nothing may stand before the XML declaration", start);
    const objection = this.settings.objectToEncoding(declaration?.encoding);
    window.isRecoverable &&= !objection;
    if (objection) cursor.fail(objection, start);
    dtd.isStandalone = declaration?.standalone ?? false;
    dtd.isVersion11 = declaration?.version === "1.1";
    this.#stage = "prolog";
    if (declaration) this.handler.declaration?.(declaration);
    return true;
  }

  #readDocType(cursor: Cursor, isFinal: boolean): boolean {
    if (this.#stage !== "prolog")
      cursor.fail("a document has at most one DOCTYPE, which stands before the root element");
    if (!isFinal && findDocTypeEnd(cursor) < 0) return false;
    const docType = new DtdParser(this.reading, this.handler).readDocType(cursor);
    this.#stage = "afterDocType";
    if (this.reading.plugins.isTraced) this.handler.dtd?.(this.reading.dtd);
    this.handler.docType?.(docType);
    return true;
  }
}
