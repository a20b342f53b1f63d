import { quote } from "@holdall/core/internal/errors";
import type { XmlPlace } from "@holdall/xml";

/** A stylesheet that is not valid XSLT, that fails on a document, or that ends itself with `xsl:message`. */
export class XsltError extends Error {
  override readonly name: string = "XsltError";
  /** The cause in plain words, without the place. */
  readonly reason: string;
  /** The stylesheet's file that holds the instruction. */
  readonly resourceName: string | undefined;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, place: XmlPlace, options?: { cause?: unknown }) {
    super(`${reason} (${describePlace(place)})`, options);
    this.reason = reason;
    this.resourceName = place.resourceName;
    this.line = place.line;
    this.column = place.column;
  }
}

export function describePlace({ line, resourceName = "" }: XmlPlace): string {
  return `line ${line} of ${quote(resourceName)}`;
}
