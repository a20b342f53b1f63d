import { messageOf } from "@holdall/core/internal/errors";
import type { XmlDocTypeEvent } from "../handler.js";
import { readPrepared } from "../parser/core-reader.js";
import { checkCharacters, checkQualifiedName } from "./checks.js";

/** Writes a DOCTYPE, and reads it back: the reader is the one judge of an internal subset. */
export function formatDocType(
  { name, publicId, systemId, internalSubset }: XmlDocTypeEvent,
  declaration = "",
): string {
  if (publicId !== undefined && systemId === undefined)
    throw new TypeError("a DOCTYPE with a public identifier needs a system identifier");
  const literals = [publicId, systemId].filter((id) => id !== undefined).map(formatLiteral);
  const externalId =
    literals.length > 0
      ? ` ${publicId === undefined ? "SYSTEM" : "PUBLIC"} ${literals.join(" ")}`
      : "";
  const docType = `<!DOCTYPE ${checkQualifiedName(name)}${externalId}${internalSubset === undefined ? "" : ` [${internalSubset}]`}>`;

  checkCharacters(docType, "the DOCTYPE");
  let subsetRead: string | undefined;
  try {
    readPrepared(`${declaration}${docType}<holdall-probe/>`, {
      docType: (read) => (subsetRead = read.internalSubset),
    });
  } catch (cause) {
    throw new TypeError(`the DOCTYPE is not well-formed: ${messageOf(cause)}`, { cause });
  }
  if (subsetRead !== internalSubset?.replace(/\r\n?/g, "\n"))
    throw new TypeError("the DOCTYPE's internal subset ends early");
  return docType;
}

export function formatLiteral(id: string): string {
  if (!id.includes('"')) return `"${id}"`;
  if (!id.includes("'")) return `'${id}'`;
  throw new TypeError("a DOCTYPE's identifier cannot hold both kinds of quote");
}

/** Refuses a reference that would not be well-formed in a document that begins with `prolog`. */
export class ReferenceGuard {
  /** The declaration and DOCTYPE. */
  prolog = "";
  readonly #usable = new Set<string>();

  check(name: string): void {
    if (this.#usable.has(name)) return;
    try {
      readPrepared(`${this.prolog}<holdall-probe>&${name};</holdall-probe>`, {});
    } catch {
      throw new TypeError(`&${name}; cannot be written without a DOCTYPE that may declare it`);
    }
    this.#usable.add(name);
  }
}
