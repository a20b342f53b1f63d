import {
  XmlWriter,
  type XmlAttributeEvent,
  type XmlHandler,
  type XmlName,
  type XmlReadOptions,
} from "@holdall/xml";
import { CoreReader, PREDEFINED, prepare, type Dtd } from "@holdall/xml/internal";

/**
 * A document as the reader saw it, written again for libxml2: in UTF-8, with entities and defaults
 * applied, and with each element on its original line. So both agree on what is being validated.
 */
export class Transcript {
  /** The original line of each element, in document order. */
  readonly lines: number[] = [];
  /** How deep its elements are nested. */
  depth = 0;
  // Without the declaration, libxml2 compares a DTD's values with escaped ones.
  readonly #pieces = ['<?xml version="1.0" encoding="UTF-8"?>'];
  readonly #writer = new XmlWriter((piece) => this.#pieces.push(piece.replaceAll("\n", "&#10;")));
  #line: number;
  #open = 0;

  /** `firstLine` is where the transcript begins, and `prolog` what `prologOf` gives for its document. */
  constructor(
    readonly firstLine = 1,
    prolog = "",
  ) {
    this.#line = firstLine;
    this.#pieces.push(prolog);
  }

  get bytes(): Uint8Array {
    return new TextEncoder().encode(this.#pieces.join(""));
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[], line: number): void {
    this.#writer.startElement(name, attributes.filter(isIn10).map(asPlainText));
    this.depth = Math.max(this.depth, ++this.#open);
    // The tag is still open, and line breaks within a tag are no content.
    if (line > this.#line) this.#pieces.push("\n".repeat(line - this.#line));
    this.lines.push((this.#line = line));
  }

  endElement(): void {
    this.#writer.endElement();
    this.#open--;
  }

  text(text: string): void {
    this.#writer.text(withoutControls(text));
  }

  /** Puts markup before the end tag of a finished transcript's root, if that has any content. */
  addToRoot(markup: string): void {
    if (this.#pieces.at(-1)!.startsWith("</")) this.#pieces.splice(-1, 0, markup);
  }
}

/** Of a DTD, a schema needs only the names of the unparsed entities, which are the values of `xs:ENTITY`. */
export function prologOf({ generalEntities }: Dtd): string {
  let subset = "";
  for (const [name, { notation }] of generalEntities)
    if (notation !== undefined && !PREDEFINED.has(name))
      subset += `<!ENTITY ${name} SYSTEM "e" NDATA n>`;
  return subset && `<!DOCTYPE d [<!NOTATION n SYSTEM "n">${subset}]>`;
}

/** libxml2 reads XML 1.0 alone, so what 1.1 or `recover` lets through is made to fit. */
function withoutControls(text: string): string {
  return text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, "\ufffd");
}

function isIn10({ name, value }: XmlAttributeEvent): boolean {
  return name.prefix !== "xmlns" || value !== "";
}

function asPlainText({ name, value }: XmlAttributeEvent): XmlAttributeEvent {
  return {
    name: name.unresolved ? { ...name, unresolved: undefined } : name,
    value: withoutControls(value),
  };
}

export function transcribe(
  source: Uint8Array | string,
  options: XmlReadOptions,
  adjust?: (
    name: XmlName,
    attributes: readonly XmlAttributeEvent[],
  ) => readonly XmlAttributeEvent[],
): Transcript {
  let transcript: Transcript | undefined;
  const handler: XmlHandler = {
    startElement(name, attributes) {
      transcript ??= new Transcript(1, prologOf(reader.reading.dtd));
      transcript.startElement(name, adjust?.(name, attributes) ?? attributes, reader.line);
    },
    endElement: () => transcript!.endElement(),
    text: (text) => transcript!.text(text),
  };
  const reader: CoreReader = new CoreReader(handler, prepare(options));
  reader.write(source).end();
  return transcript!;
}
