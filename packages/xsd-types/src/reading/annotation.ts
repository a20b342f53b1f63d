import type { XmlName } from "@holdall/xml";
import { normalizeSpace } from "@holdall/xml/internal";

/** XHTML's elements that begin a line. */
const BLOCK = /^(?:p|br|div|li|dt|dd|tr|td|th|pre|h\d)$/;

/** Gathers the text of the `xs:documentation` elements in one `xs:annotation`. */
export class Annotation {
  readonly paragraphs: string[] = [];
  readonly #open: string[] = [];
  #text = "";
  /** UBL and UN/CEFACT give each component a form of a dozen entries, of which this one is the prose. */
  #definition = "";

  start({ localName }: XmlName): void {
    this.#open.push(localName);
    if (this.#open[0] === "documentation" && BLOCK.test(localName)) this.#text += "\n\n";
  }

  text(text: string): void {
    if (this.#open[0] !== "documentation") return;
    this.#text += text;
    if (this.#open.at(-1) === "Definition") this.#definition += text;
  }

  /** False for the end of the annotation itself. */
  end(): boolean {
    if (this.#open.length === 1) {
      const paragraphs = (this.#definition || this.#text).split(/\n[ \t]*\n/).map(normalizeSpace);
      for (const paragraph of paragraphs) if (paragraph !== "") this.paragraphs.push(paragraph);
      this.#text = this.#definition = "";
    }
    return this.#open.pop() !== undefined;
  }
}
