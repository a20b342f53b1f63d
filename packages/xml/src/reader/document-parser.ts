import type { XmlHandler } from "../handler.js";
import type { Limits } from "../read-options.js";
import { ContentParser } from "./content-parser.js";
import { DtdParser, findDocTypeEnd } from "../dtd/dtd-parser.js";
import { Dtd } from "./dtd.js";
import { Entities } from "./entities.js";
import {
  isTokenWhole,
  readComment,
  readProcessingInstruction,
  readXmlDeclaration,
} from "./markup.js";
import type { TextWindow } from "./text-window.js";

export interface ParserSettings {
  readonly strict: boolean;
  readonly limits: Limits;
  objectToEncoding(label: string | undefined): string | undefined;
}

/** The `document` production: the declaration, the prolog, one root element and what trails it. */
export class DocumentParser {
  readonly content: ContentParser;
  readonly #dtd = new Dtd();
  readonly #entities: Entities;
  #stage: "start" | "prolog" | "afterDocType" | "content" | "epilog" = "start";

  constructor(
    private readonly window: TextWindow,
    private readonly handler: XmlHandler,
    private readonly settings: ParserSettings,
  ) {
    this.#entities = new Entities(this.#dtd, settings.limits, window);
    this.content = new ContentParser(handler, this.#dtd, this.#entities, settings.limits);
  }

  get isComplete(): boolean {
    return this.#stage === "epilog" && this.window.cursor.isAtEnd;
  }

  /** Reads every token that has arrived whole. With `isFinal`, nothing more will arrive. */
  parse(isFinal: boolean): void {
    const { cursor } = this.window;
    for (;;) {
      if (this.#stage === "content") {
        if (!this.content.parse(cursor, isFinal)) break;
        this.#stage = "epilog";
      }
      cursor.skipSpace();
      if (cursor.isAtEnd || !this.#readOutsideRoot(isFinal)) break;
    }
    if (!isFinal || this.#stage === "epilog") return;
    if (this.#stage === "start") cursor.fail("the file is empty");
    const open = this.content.openElement;
    this.window.failCutOff(open ? `before <${open.name}> is closed` : "before any root element");
  }

  /** False if the next token has not arrived whole. */
  #readOutsideRoot(isFinal: boolean): boolean {
    const { cursor } = this.window;
    if (!cursor.sees("<")) return this.#readStrayText();
    if (!isFinal && !isTokenWhole(cursor)) return false;
    if (this.#stage === "start") return this.#readDeclaration();

    if (cursor.sees("<!--")) {
      const comment = readComment(cursor);
      this.content.countNodes(1, cursor);
      this.handler.comment?.(comment);
    } else if (cursor.sees("<?")) {
      const { target, data } = readProcessingInstruction(cursor);
      this.content.countNodes(1, cursor);
      this.handler.processingInstruction?.(target, data);
    } else if (cursor.sees("<!DOCTYPE")) {
      return this.#readDocType(isFinal);
    } else if (cursor.sees("<!")) {
      if (!isTokenWhole(cursor)) this.window.failCutOff("inside a declaration");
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

  #readStrayText(): boolean {
    const { cursor } = this.window;
    // A tool that adds a byte-order mark does not always look for the one that is there.
    if (this.#stage === "start" && !this.settings.strict && cursor.take("\ufeff")) return true;
    return cursor.fail(
      `text is not allowed ${this.#stage === "epilog" ? "after" : "before"} the root element`,
    );
  }

  #readDeclaration(): true {
    const { cursor } = this.window;
    const start = cursor.position;
    const isLate = this.window.progress > 0;
    const declaration = readXmlDeclaration(cursor);
    if (declaration && isLate && this.settings.strict)
      cursor.fail("nothing may stand before the XML declaration", start);
    const objection = this.settings.objectToEncoding(declaration?.encoding);
    if (objection) cursor.fail(objection, start);
    this.#dtd.isStandalone = declaration?.standalone ?? false;
    this.#stage = "prolog";
    if (declaration) this.handler.declaration?.(declaration);
    return true;
  }

  #readDocType(isFinal: boolean): boolean {
    const { cursor } = this.window;
    if (this.#stage !== "prolog")
      cursor.fail("a document has at most one DOCTYPE, which stands before the root element");
    if (!isFinal && findDocTypeEnd(cursor) < 0) return false;
    const docType = new DtdParser(this.#dtd, this.#entities, this.handler).readDocType(cursor);
    this.#stage = "afterDocType";
    this.handler.docType?.(docType);
    return true;
  }
}
