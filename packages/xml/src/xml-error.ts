import { quote } from "@holdall/core/internal/errors";

export interface XmlPlace {
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
  /** The file, if it is a resource. It may be a DTD, an entity or an include. */
  readonly resourceName?: string | undefined;
}

/** Something that was read although it may not mean what its author did. */
export interface XmlWarning extends XmlPlace {
  readonly message: string;
}

/** A document that is not well-formed, or cannot be decoded. */
export class XmlError extends Error {
  override readonly name: string = "XmlError";
  /** The cause in plain words, without the position. */
  readonly reason: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
  /** The text around the fault, on one line. */
  readonly excerpt: string;
  /** The file that holds the fault, if that is not the document but one that it refers to. */
  readonly resourceName: string | undefined;
  /** Whether `recover` would read past the fault. */
  readonly isRecoverable: boolean;

  constructor(
    reason: string,
    place: {
      line: number;
      column: number;
      excerpt: string;
      resourceName?: string | undefined;
      isRecoverable?: boolean;
    },
  ) {
    const { line, column, resourceName, isRecoverable = false } = place;
    const file = resourceName === undefined ? "" : ` of ${quote(resourceName)}`;
    const advice = isRecoverable ? "; `recover` reads it anyway" : "";
    super(`${reason} (line ${line}, column ${column}${file})${advice}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.excerpt = place.excerpt;
    this.resourceName = resourceName;
    this.isRecoverable = isRecoverable;
  }
}
