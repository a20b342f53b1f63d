import type { XmlAttributeEvent, XmlDeclaration, XmlHandler, XmlName } from "@holdall/xml";
import { makeName } from "@holdall/xml/internal";
import { Mismatch, listOf, type Scalar } from "../shape/scalars.js";
import { OPEN, fieldAt, type Shape } from "../shape/shape.js";
import type { Dialect } from "./dialect.js";
import type { Findings } from "./findings.js";
import { Frame, type Holder } from "./frame.js";

/** Makes a value of the given shape straight from the reader's events. */
export class ObjectBuilder implements XmlHandler {
  #frame = new Frame(undefined);
  /** The text since the last tag. A comment does not end it. */
  #run = "";

  constructor(
    shape: Shape,
    private readonly dialect: Dialect,
    private readonly findings: Findings,
  ) {
    this.#frame.shape = shape;
    this.#frame.state = shape.grammar?.start;
  }

  /** Once the document has ended. */
  finish(): Holder {
    this.#addEmptyLists(this.#frame);
    return this.#frame.holder ?? {};
  }

  startElement(name: XmlName, attributes: readonly XmlAttributeEvent[]): void {
    this.#endRun();
    const frame = (this.#frame = this.#frame.child ??= new Frame(this.#frame));
    frame.holder = frame.text = undefined;
    if (this.findings.currentLine !== undefined) frame.line = this.findings.currentLine();
    this.dialect.enter(frame, name, attributes);
  }

  endElement(): void {
    this.#endRun();
    const frame = this.#frame;
    const isLeaf = frame.holder === undefined;
    const value = frame.isNil ? this.#nilValueOf(frame) : this.#valueOf(frame);
    this.dialect.leave(frame);
    this.#frame = frame.parent!;
    this.#attach(frame, frame.tag === undefined ? value : { [frame.tag]: value }, isLeaf);
  }

  text(text: string): void {
    this.#run = this.#run.length === 0 ? text : this.#run + text;
  }

  cdata(text: string): void {
    this.#endRun();
    this.dialect.addText(this.#frame, text, true);
  }

  declaration({ version, encoding, standalone }: XmlDeclaration): void {
    const flag = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
    const data = `version="${version}"${encoding ? ` encoding="${encoding}"` : ""}${flag}`;
    this.processingInstruction("xml", data);
  }

  processingInstruction(target: string, data: string): void {
    this.#endRun();
    const name = `?${target}`;
    const attributes = this.dialect.instruction(this.#frame, name, data);
    if (!attributes) return;
    this.startElement(makeName(name, ""), attributes);
    this.endElement();
  }

  #endRun(): void {
    if (this.#run.length === 0) return;
    this.dialect.addText(this.#frame, this.#run, false);
    this.#run = "";
  }

  #valueOf(frame: Frame): unknown {
    const { shape, text = "" } = frame;
    const { textKey, alwaysHasTextKey } = this.dialect;
    const isLeaf = frame.holder === undefined;
    const wantsTextKey = alwaysHasTextKey && shape === OPEN;
    const isBare = isLeaf && shape.form === "either" && !wantsTextKey && !this.#needsObject(frame);
    if (isBare || (isLeaf && shape.form === "text")) return this.#read(frame, shape.scalar, text);

    if (text !== "" || shape.text?.isRequired || (isLeaf && wantsTextKey))
      frame.set(textKey, this.#read(frame, shape.text?.shape.scalar, text, textKey));
    this.#addAttributes(frame);
    this.#addEmptyLists(frame);
    return (frame.holder ??= {});
  }

  /** Where text or an object would do, attributes that the shape does not name must not cost the text. */
  #needsObject(frame: Frame): boolean {
    const { shape, attributes, text } = frame;
    if (shape === OPEN || text === undefined || shape.text) return attributes.length > 0;
    return attributes.some(({ name }) => {
      const key = this.dialect.attributeKey(frame, name);
      return key !== undefined && fieldAt(shape, key) !== undefined;
    });
  }

  #nilValueOf(frame: Frame): unknown {
    if (frame.holder !== undefined || (frame.text ?? "") !== "")
      this.findings.report(frame, "it is xsi:nil, and yet has content");
    this.#addAttributes(frame);
    return frame.holder ?? null;
  }

  #addAttributes(frame: Frame): void {
    const { dialect } = this;
    const { attributes, shape } = frame;
    for (let index = 0; index < attributes.length; index++) {
      const key = dialect.attributeKey(frame, attributes[index].name);
      if (key === undefined) continue;
      const text = dialect.attributeText(attributes[index].value);
      const field = fieldAt(shape, key);
      const scalar = field?.shape.scalar;
      if (scalar)
        frame.set(key, this.#read(frame, field.isList ? listOf(scalar) : scalar, text, key));
      else frame.set(key, dialect.guessAttribute(frame, key, text));
    }
  }

  #addEmptyLists(frame: Frame): void {
    const { lists } = frame.shape;
    for (let index = 0; index < lists.length; index++)
      if (frame.get(lists[index]) === undefined) frame.set(lists[index], []);
  }

  /** `key` is where in the element's object the value goes, unless it stands for the whole. */
  #read(frame: Frame, scalar: Scalar | undefined, text: unknown, key?: string): unknown {
    if (scalar === undefined) return text;
    const value = scalar.read(String(text), this.dialect.resolve);
    if (!(value instanceof Mismatch)) return value;
    const isContent = key === undefined || key === this.dialect.textKey;
    if (text !== "" || !isContent || !frame.field.mayBeEmpty)
      this.findings.report(frame, value.message, key);
    return text;
  }

  #attach(frame: Frame, value: unknown, isLeaf: boolean): void {
    const { key } = frame;
    const parent = frame.parent!;
    const earlier = parent.get(key);
    if (earlier === undefined) {
      const isList = frame.field.isList ?? this.dialect.guessIsList(frame, isLeaf);
      parent.set(key, isList ? [value] : value);
    } else if (Array.isArray(earlier)) {
      earlier.push(value);
    } else {
      parent.set(key, [earlier, value]);
    }

    const { variants } = parent.shape;
    if (variants?.key === key)
      parent.shape = variants.byValue.get(String(value))?.shape ?? parent.shape;
    if (this.findings.currentLine !== undefined) this.findings.noteLine(frame);
  }
}
