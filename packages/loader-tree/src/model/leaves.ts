import {
  checkComment,
  checkLocalName,
  checkProcessingInstruction,
  formatDocType,
} from "@holdall/xml/internal";
import { willChange } from "./change-watch.js";
import { XmlNode } from "./node.js";

/** Given to a constructor for text that the reader has checked already. */
export const CHECKED = Symbol("checked");

/** What text, CDATA sections and comments share. */
export abstract class XmlCharacterData extends XmlNode {
  /** @internal */
  _text: string;

  constructor(text: string);
  /** @internal */
  constructor(text: string, checked: typeof CHECKED);
  constructor(text: string, checked?: typeof CHECKED) {
    super();
    this._text = checked === CHECKED ? text : this._admit(text);
  }

  get text(): string {
    return this._text;
  }

  setText(text: string): this {
    willChange(this);
    this._text = this._admit(text);
    return this;
  }

  /** @internal The text as it is kept. Throws if this kind of node cannot hold it. */
  abstract _admit(text: string): string;
}

export class XmlText extends XmlCharacterData {
  override get kind(): "text" {
    return "text";
  }

  /** @internal */
  override _admit(text: string): string {
    return this._checkText(text, "text");
  }

  /** @internal */
  override _copy(): XmlText {
    return new XmlText(this._text, CHECKED);
  }
}

/** Text that is written as a CDATA section. */
export class XmlCData extends XmlCharacterData {
  override get kind(): "cdata" {
    return "cdata";
  }

  /** @internal */
  override _admit(text: string): string {
    return this._checkText(text, "a CDATA section");
  }

  /** @internal */
  override _copy(): XmlCData {
    return new XmlCData(this._text, CHECKED);
  }
}

export class XmlComment extends XmlCharacterData {
  override get kind(): "comment" {
    return "comment";
  }

  /** @internal */
  override _admit(text: string): string {
    return checkComment(withLineFeeds(text));
  }

  /** @internal */
  override _copy(): XmlComment {
    return new XmlComment(this._text, CHECKED);
  }
}

export class XmlProcessingInstruction extends XmlNode {
  /** @internal */
  _target: string;
  /** @internal */
  _data = "";

  constructor(target: string, data?: string);
  /** @internal */
  constructor(target: string, data: string, checked: typeof CHECKED);
  constructor(target: string, data = "", checked?: typeof CHECKED) {
    super();
    this._target = target;
    if (checked === CHECKED) this._data = data;
    else this.setData(data);
  }

  override get kind(): "processingInstruction" {
    return "processingInstruction";
  }

  get target(): string {
    return this._target;
  }

  get data(): string {
    return this._data;
  }

  setTarget(target: string): this {
    willChange(this);
    checkProcessingInstruction(target, this._data);
    this._target = target;
    return this;
  }

  setData(data: string): this {
    willChange(this);
    const stored = withLineFeeds(data);
    checkProcessingInstruction(this._target, stored);
    this._data = stored;
    return this;
  }

  /** @internal */
  override _copy(): XmlProcessingInstruction {
    return new XmlProcessingInstruction(this._target, this._data, CHECKED);
  }
}

/** A reference to an entity that could not be resolved, such as an external one. */
export class XmlEntityRef extends XmlNode {
  readonly name: string;

  constructor(name: string) {
    super();
    this.name = checkLocalName(name);
  }

  override get kind(): "entityRef" {
    return "entityRef";
  }

  /** How it shows in its parent's text: "&name;". */
  get text(): string {
    return `&${this.name};`;
  }

  /** @internal */
  override _copy(): XmlEntityRef {
    return new XmlEntityRef(this.name);
  }
}

type DocTypeParts = {
  publicId?: string | undefined;
  systemId?: string | undefined;
  internalSubset?: string | undefined;
};

/** Its parts are checked as a whole, so to change one, make a new DOCTYPE. */
export class XmlDocType extends XmlNode {
  readonly name: string;
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
  readonly internalSubset: string | undefined;

  constructor(
    name: string,
    parts?: {
      publicId?: string | undefined;
      systemId?: string | undefined;
      internalSubset?: string | undefined;
    },
  );
  /** @internal */
  constructor(name: string, parts: DocTypeParts, checked: typeof CHECKED);
  constructor(
    name: string,
    { publicId, systemId, internalSubset }: DocTypeParts = {},
    checked?: typeof CHECKED,
  ) {
    super();
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
    this.internalSubset = internalSubset;
    if (checked !== CHECKED) formatDocType(this);
  }

  override get kind(): "docType" {
    return "docType";
  }

  /** @internal */
  override _copy(): XmlDocType {
    return new XmlDocType(this.name, this, CHECKED);
  }
}

/** Comments and instructions have no escapes, so any reader would change their line ends thus. */
function withLineFeeds(text: string): string {
  return typeof text === "string" ? text.replace(/\r\n?/g, "\n") : text;
}
