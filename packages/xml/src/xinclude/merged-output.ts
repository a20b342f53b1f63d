import { emitCData, type XmlAttributeEvent, type XmlHandler, type XmlName } from "../handler.js";
import type { Reading } from "../parser/plugins.js";
import { isBlank } from "../white-space.js";

/** Passes on what several files make together, as one document: text in whole runs, one root, and within the limits. */
export class MergedOutput implements XmlHandler {
  #text = "";
  #depth = 0;
  #nodes = 0;
  #hasRoot = false;

  constructor(
    private readonly handler: XmlHandler,
    private readonly reading: Reading,
  ) {}

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    const { cursor, entities } = this.reading;
    const { maxDepth } = entities.limits;
    if (this.#depth === 0 && this.#hasRoot) this.#failAtRoot();
    if (this.#depth >= maxDepth)
      cursor.faults.exceed(
        "maxDepth",
        `elements are nested more than ${maxDepth} deep`,
        cursor.position,
      );
    this.#count(1 + attributes.length);
    this.#depth++;
    this.#hasRoot = true;
    this.handler.startElement?.(name, attributes);
  }

  endElement(name: XmlName): void {
    this.flush();
    this.#depth--;
    this.handler.endElement?.(name);
  }

  text(text: string): void {
    if (this.#depth > 0) this.#text += text;
    else if (!isBlank(text)) this.#failAtRoot();
  }

  cdata(text: string): void {
    if (this.#depth === 0) this.#failAtRoot();
    this.#count(1);
    emitCData(this.handler, text);
  }

  comment(text: string): void {
    this.#count(1);
    this.handler.comment?.(text);
  }

  processingInstruction(target: string, data: string): void {
    this.#count(1);
    this.handler.processingInstruction?.(target, data);
  }

  entityReference(name: string): void {
    if (this.#depth === 0 || !this.handler.entityReference) return this.text(`&${name};`);
    this.#count(1);
    this.handler.entityReference(name);
  }

  flush(): void {
    const text = this.#text;
    if (text === "") return;
    this.#text = "";
    this.#count(1);
    this.handler.text?.(text);
  }

  checkHasRoot(): void {
    if (!this.#hasRoot) this.#failAtRoot();
  }

  #count(nodes: number): void {
    this.flush();
    const { cursor, entities } = this.reading;
    const { maxNodes } = entities.limits;
    if ((this.#nodes += nodes) > maxNodes)
      cursor.faults.exceed(
        "maxNodes",
        `the document has more than ${maxNodes} nodes`,
        cursor.position,
      );
  }

  #failAtRoot(): never {
    this.reading.window.isRecoverable = false;
    return this.reading.cursor.fail(
      "an include in the place of the root element must give exactly one element",
    );
  }
}
