import type { XmlAttributeEvent } from "../handler.js";

export interface Entity {
  /** The replacement text. An external entity has none, since it is never fetched. */
  readonly text: string | undefined;
  readonly isUnparsed: boolean;
}

/** What the DTD says of one element's attributes. */
export class AttributeList {
  /** By name: whether the type is other than CDATA, so that spaces in the value collapse. */
  readonly isTokenized = new Map<string, boolean>();
  readonly defaults: XmlAttributeEvent[] = [];
  hasTokenized = false;
}

/** What the internal subset declares, and what may be declared where it cannot be seen. */
export class Dtd {
  readonly generalEntities = new Map<string, Entity>();
  readonly parameterEntities = new Map<string, Entity>();
  readonly attributeLists = new Map<string, AttributeList>();
  isStandalone = false;
  isXhtml = false;
  /** Set by an external subset or any parameter entity reference (XML 1.0, section 4.1). */
  mayHideDeclarations = false;

  get allowsUndeclaredEntities(): boolean {
    return this.mayHideDeclarations && !this.isStandalone;
  }
}

export function collapseSpaces(value: string): string {
  return value.includes(" ") ? value.split(" ").filter(Boolean).join(" ") : value;
}
