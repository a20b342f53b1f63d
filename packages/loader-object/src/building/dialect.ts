import type { XmlAttributeEvent, XmlName } from "@holdall/xml";
import type { ResolvePrefix } from "../shape/scalars.js";
import type { Frame } from "./frame.js";

/** How names become keys, and what counts as text: by fast-xml-parser's conventions, or by an XSD's. */
export interface Dialect {
  readonly textKey: string;
  /** An element of nothing but text is an object too, unless its shape says otherwise. */
  readonly alwaysHasTextKey: boolean;
  readonly resolve: ResolvePrefix;
  /** Finds an element's key, field and shape, and the attributes that count. */
  enter(frame: Frame, name: XmlName, attributes: readonly XmlAttributeEvent[]): void;
  /** Takes the text between two tags, or a CDATA section. */
  addText(frame: Frame, text: string, isCData: boolean): void;
  /** Undefined leaves the attribute out. */
  attributeKey(frame: Frame, name: XmlName): string | undefined;
  attributeText(text: string): string;
  /** The value of an attribute of which the shape says nothing. */
  guessAttribute(frame: Frame, key: string, text: string): unknown;
  /** Whether an element of which the shape does not say it begins an array. */
  guessIsList(frame: Frame, isLeaf: boolean): boolean;
  /** The attributes of an instruction that is to be read as an element. */
  instruction(parent: Frame, name: string, data: string): XmlAttributeEvent[] | undefined;
  /** Comes when the element's value is whole. */
  leave(frame: Frame): void;
}
