// What the reader can do beyond reading one well-formed file. Each part lies in a folder of its own,
// which a program loads only if it sets the option.
import type { XmlAttributeEvent, XmlHandler, XmlName } from "../handler.js";
import type { Cursor } from "./cursor.js";
import type { AttributeDefinition, Dtd, ExternalId } from "./dtd.js";
import type { Entities } from "./entities.js";
import type { TextWindow } from "./text-window.js";

export interface ReaderPlugins {
  readonly resourceName?: string | undefined;
  /** The file is not the one that was asked for, so its faults name it. */
  readonly isIncluded?: boolean;
  readonly recovery?: Recovery | undefined;
  readonly externals?: Externals | undefined;
  /** Stands between the reader and its handler. */
  readonly filter?: ((handler: TracingHandler, reading: Reading) => TracingHandler) | undefined;
  /**
   * The plugins that read `text` as if it were stored as `name`, from the files that are loaded already.
   * An include that cannot be read from there gives a comment that no document holds.
   */
  readonly relink?: (name: string, text: string) => ReaderPlugins;
  /** The handler is a `TracingHandler`. */
  readonly isTraced?: boolean;
}

/** The state of one document as it is being read. */
export interface Reading {
  readonly window: TextWindow;
  /** In the entity that is being read, or else in the document. During `startElement`, at the tag. */
  cursor: Cursor;
  readonly dtd: Dtd;
  readonly entities: Entities;
  readonly plugins: ReaderPlugins;
}

/** Also hears how the content was spelled. Text is then cut wherever an expansion begins or ends. */
export interface TracingHandler extends XmlHandler {
  /** Before `docType`. */
  dtd?(dtd: Dtd): void;
  /** What follows comes from the entity of this name or, without a name, from an include. */
  startExpansion?(name: string | undefined): void;
  endExpansion?(): void;
  characterReference?(): void;
  /** Before `startElement`: a definition has supplied an attribute, or has changed its value. */
  definitionApplied?(name: string, definition: AttributeDefinition): void;
}

export interface Decoder {
  write(bytes: Uint8Array): string;
  /** May give what it has held back. */
  end(): string | void;
}

/** Reads whole tokens, and refuses whatever is not well-formed. */
export interface TokenReader {
  readonly reading: Reading;
  readonly content: { readWhileWellFormed(cursor: Cursor, end: number): XmlName[] };
  read(cursor: Cursor): void;
  /** Takes a comment that could not be written as one. */
  comment(text: string, cursor: Cursor): void;
  end(): void;
}

/** The faults of a start tag that show only once its namespaces are known. */
export interface TagFaults {
  /** Gives the namespace to go on with. */
  undeclaredPrefix(cursor: Cursor, name: XmlName): string;
  /** Gives the attributes to go on with. */
  repeatedAttributes<A extends XmlAttributeEvent>(cursor: Cursor, attributes: A[], first: A): A[];
}

export interface Recovery extends TagFaults {
  /** How many bytes `findDeclaration` has to see. */
  readonly headLength: number;
  /** The index of a declaration that something stands before, or -1. */
  findDeclaration(head: string): number;
  createDecoder(encoding: string): Decoder;
  createParser(tokens: TokenReader): { parse(isFinal: boolean): void };
}

/** A reference as it is written, such as "&a;", and where. */
export interface Origin {
  readonly reference: string;
  readonly from: Cursor;
  readonly start: number;
}

export interface Externals {
  /** Runs `read` over the text of an external entity. */
  expand(id: ExternalId, origin: Origin, reading: Reading, read: (cursor: Cursor) => void): void;
  readParameterEntity(id: ExternalId, origin: Origin, reading: Reading, handler: XmlHandler): void;
  /** Follows the internal subset. It has to be called even for a DOCTYPE without an external one. */
  finishDtd(
    id: ExternalId | undefined,
    origin: Origin,
    reading: Reading,
    handler: XmlHandler,
    internalSubset: string | undefined,
  ): void;
}
