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

  constructor(
    reason: string,
    { line, column, excerpt }: { line: number; column: number; excerpt: string },
  ) {
    super(`${reason} (line ${line}, column ${column})`);
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
  }
}
