/** A name with its namespace resolved. A missing prefix or namespace is the empty string. */
export interface XmlName {
  /** As written, prefix included. */
  readonly name: string;
  readonly prefix: string;
  readonly localName: string;
  readonly namespaceUri: string;
  /** @internal On the name of one attribute, because the name travels wherever the value does. */
  readonly unresolved?: UnresolvedReferences | undefined;
}

/** While an attribute has this value, these of its ampersands, counted from 0, begin references. */
export interface UnresolvedReferences {
  readonly value: string;
  readonly ampersands: readonly number[];
}

/** A namespace declaration is an attribute too, in "http://www.w3.org/2000/xmlns/". */
export interface XmlAttributeEvent {
  readonly name: XmlName;
  readonly value: string;
}

export interface XmlDeclaration {
  readonly version: string;
  readonly encoding?: string | undefined;
  readonly standalone?: boolean | undefined;
}

export interface XmlNotation {
  readonly name: string;
  readonly publicId?: string | undefined;
  readonly systemId?: string | undefined;
}

export interface XmlDocTypeEvent {
  readonly name: string;
  readonly publicId?: string | undefined;
  readonly systemId?: string | undefined;
  /** The text between the brackets. */
  readonly internalSubset?: string | undefined;
}

/** Receives a document in order. A handler may keep what it is given, but not change it. */
export interface XmlHandler {
  declaration?(declaration: XmlDeclaration): void;
  /** From the DTD, before `docType`. */
  notation?(notation: XmlNotation): void;
  /** From the DTD, before `docType`. */
  dtdProcessingInstruction?(target: string, data: string): void;
  docType?(docType: XmlDocTypeEvent): void;
  startElement?(name: XmlName, attributes: readonly XmlAttributeEvent[]): void;
  endElement?(name: XmlName): void;
  /** The reader gives each run of character data in one call, with references replaced. */
  text?(text: string): void;
  /** Without this method, a CDATA section arrives as `text`. */
  cdata?(text: string): void;
  comment?(text: string): void;
  processingInstruction?(target: string, data: string): void;
  /** An entity that cannot be resolved. Without this method, it arrives as the `text` "&name;". */
  entityReference?(name: string): void;
}

export function emitCData(handler: XmlHandler, text: string): void {
  if (handler.cdata) handler.cdata(text);
  else if (text !== "") handler.text?.(text);
}

export function emitEntityReference(handler: XmlHandler, name: string): void {
  if (handler.entityReference) handler.entityReference(name);
  else handler.text?.(`&${name};`);
}
