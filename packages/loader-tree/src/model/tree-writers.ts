import {
  XmlWriter,
  type XmlAttributeEvent,
  type XmlDocTypeEvent,
  type XmlName,
  type XmlWriterOptions,
} from "@holdall/xml";
import { spreadDashes } from "@holdall/xml/internal";

/** A tree may hold comments that `recover` has read. */
export class TreeWriter extends XmlWriter {
  override comment(text: string): void {
    super.comment(spreadDashes(text));
  }
}

/** A noncharacter, which stands for "&#" on the way through the writer. */
const MARK = "\u{10FFFE}";

function hide(text: string): string {
  return text.replace(
    /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g,
    (character) => `${MARK}${character.charCodeAt(0)};`,
  );
}

/** Shows as references the characters that XML 1.0 cannot hold, where a writer would refuse them. */
export class ShowWriter extends TreeWriter {
  constructor(write: (text: string) => void, options: XmlWriterOptions) {
    super(
      (text) => write(text.includes(MARK) ? text.replace(/\u{10FFFE}(?=\w+;)/gu, "&#") : text),
      options,
    );
  }

  override docType(docType: XmlDocTypeEvent): void {
    // Its entities may give such characters too.
    const internalSubset = docType.internalSubset?.replace(
      /&#(?=(?:0*[12]?\d|0*3[01]|x0*1?[\da-f]);)/gi,
      MARK,
    );
    super.docType({ ...docType, internalSubset });
  }

  override startElement(name: XmlName, attributes: readonly XmlAttributeEvent[] = []): void {
    super.startElement(
      name,
      attributes.map(({ name, value }) => ({ name, value: hide(value) })),
    );
  }

  override text(text: string): void {
    super.text(hide(text));
  }

  override cdata(text: string): void {
    super.cdata(hide(text));
  }

  override comment(text: string): void {
    super.comment(hide(text));
  }

  override processingInstruction(target: string, data: string): void {
    super.processingInstruction(target, hide(data));
  }
}
