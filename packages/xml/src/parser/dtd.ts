import type { XmlAttributeEvent } from "../handler.js";
import type { XmlPlace } from "../xml-error.js";

export interface ExternalId {
  readonly publicId?: string | undefined;
  readonly systemId: string;
  /** The file that declares it. */
  readonly base: string | undefined;
}

export interface Declaration {
  readonly place: XmlPlace;
  /** It stands in another file, or in a parameter entity. */
  readonly isExternal: boolean;
}

/** It has either a replacement text or an identifier. */
export interface Entity extends Declaration {
  readonly text: string | undefined;
  readonly id: ExternalId | undefined;
  /** Only an unparsed entity has one. */
  readonly notation: string | undefined;
}

export interface ElementDeclaration extends Declaration {
  /** The `contentspec` as it is written. */
  readonly content: string;
}

export interface AttributeDefinition extends Declaration {
  /** The keyword, or "enumeration". */
  readonly type: string;
  /** For an enumeration or a NOTATION. */
  readonly choices: readonly string[] | undefined;
  readonly presence: "#REQUIRED" | "#IMPLIED" | "#FIXED" | undefined;
  readonly value: string | undefined;
}

/** What the DTD says of one element's attributes. */
export class AttributeList {
  readonly definitions = new Map<string, AttributeDefinition>();
  readonly defaults: XmlAttributeEvent[] = [];
  /** Whether any type is other than CDATA, so that spaces in the value collapse. */
  hasTokenized = false;
}

export interface DtdProblem {
  readonly place: XmlPlace;
  readonly message: string;
}

/** What the DTD declares, and what may be declared where it cannot be seen. */
export class Dtd {
  generalEntities = new Map<string, Entity>();
  parameterEntities = new Map<string, Entity>();
  attributeLists = new Map<string, AttributeList>();
  elements = new Map<string, ElementDeclaration>();
  notations = new Set<string>();
  /** What makes the DTD invalid, and would not show in what it declares. */
  problems: DtdProblem[] = [];
  isStandalone = false;
  isVersion11 = false;
  isXhtml = false;
  /** Set by an external subset or any parameter entity reference (XML 1.0, section 4.1). */
  mayHideDeclarations = false;
  /** Set by an external subset or entity that was not read. */
  isPartlyUnread = false;
  /** After an entity that was not read, a declaration may have been overridden (section 5.1). */
  ignoresDeclarations = false;

  get allowsUndeclaredEntities(): boolean {
    return this.mayHideDeclarations && !this.isStandalone;
  }
}

export function collapseSpaces(value: string): string {
  return value.includes(" ") ? value.split(" ").filter(Boolean).join(" ") : value;
}
