// How an HTML parser reads the content of an element. It goes by the name as it is written, whatever the namespace.
import { quote } from "@holdall/core/internal/errors";
import type { XmlElement } from "@holdall/loader-tree";

/** These end only at their own end tag, and know no references. */
const RAW = /^(?:script|style|xmp|iframe|noembed|noframes|plaintext)$/;
/** These end in the same way, but their text is escaped. For `noscript` that suits a browser without scripts. */
const ESCAPABLE = /^(?:title|textarea|noscript)$/;
const FOREIGN = /^(?:svg|math)$/;
/** Within SVG and MathML, these may lead back to HTML. */
const INTEGRATING = /^(?:foreignobject|desc|title|mi|mo|mn|ms|mtext|annotation-xml)$/;
/** Within these, a parser may pass over a start tag. */
const FILTERING = /^(?:select|frameset)$/;
const MARKUP = /<(?:[a-z!?/]|$)/i;

export class HtmlContext {
  /** Whether a comment may have been opened in this script. */
  #hasOpenedComment = false;

  /**
   * `enders` are the names whose end tag would let what follows out as markup. With `isDoubtful`, what
   * should be raw text may be read as markup.
   */
  constructor(
    readonly owner?: XmlElement,
    private readonly enders: readonly string[] = [],
    private readonly isForeign = false,
    private readonly isDoubtful = false,
    /** Its owner's own text is not escaped. */
    readonly isRaw = false,
  ) {}

  get isEnclosed(): boolean {
    return this.enders.length > 0;
  }

  /** Gives this same context for most elements. */
  enter(element: XmlElement): HtmlContext {
    const { enders, isForeign, isDoubtful } = this;
    const name = element.name.toLowerCase();
    // An element such as <p> ends the foreign content around it, so the enders count there too.
    const inner = RAW.test(name) || ESCAPABLE.test(name) ? [...enders, name] : enders;
    if (FOREIGN.test(name)) return new HtmlContext(element, inner, true, true);
    if (isForeign && INTEGRATING.test(name)) return new HtmlContext(element, inner, false, true);
    if (FILTERING.test(name)) return new HtmlContext(element, inner, isForeign, true);
    if (inner === enders) return this;
    // Older parsers read markup in an <iframe> and its like, and stylesheets put elements there for them.
    const isRaw = !isForeign && RAW.test(name) && (/^s/.test(name) || !element._head);
    // An element of the same name within it would end it early.
    const holdsElements = isRaw && element.getChildren().length > 0;
    return new HtmlContext(element, inner, isForeign, isDoubtful || holdsElements, isRaw);
  }

  /** For text that is written without escapes. */
  protectText(text: string): string {
    if (this.isDoubtful && MARKUP.test(text)) this.#refuse(MARKUP.exec(text)![0]);
    return this.protect(text);
  }

  /** Keeps markup or raw text from ending an element around it. Scripts and styles have escapes that mean the same. */
  protect(text: string): string {
    let safe = text;
    for (const name of this.enders)
      safe = safe.replace(new RegExp(`</(?=${name}(?:[\\s/>]|$))`, "gi"), () =>
        name === "script" || name === "style" ? "<\\/" : this.#refuse(`</${name}`),
      );
    if (!this.enders.includes("script")) return safe;
    // After "<!--" and "<script", the parser passes over the next end tag, unless "-->" comes first.
    const lastClose = safe.lastIndexOf("-->");
    if (!/<!--/.test(safe) && !this.#hasOpenedComment) return safe;
    this.#hasOpenedComment = true;
    return safe.replace(/<(s)(?=cript(?:[\s/>]|$))/gi, (start, letter: string, index: number) =>
      index < lastClose ? start : `<\\u00${letter.charCodeAt(0).toString(16)}`,
    );
  }

  #refuse(markup: string): never {
    throw new TypeError(`in HTML, this <${this.owner!.name}> cannot hold ${quote(markup)} as text`);
  }
}
