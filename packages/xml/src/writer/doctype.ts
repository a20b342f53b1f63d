import { messageOf } from "@holdall/core/internal/errors";
import type { XmlDocTypeEvent } from "../handler.js";
import { readXml } from "../reading/xml-reader.js";
import { checkQualifiedName } from "./checks.js";

/** Writes a DOCTYPE, and reads it back: the reader is the one judge of an internal subset. */
export function formatDocType({
  name,
  publicId,
  systemId,
  internalSubset,
}: XmlDocTypeEvent): string {
  if (publicId !== undefined && systemId === undefined)
    throw new TypeError("a DOCTYPE with a public identifier needs a system identifier");
  const literals = [publicId, systemId].filter((id) => id !== undefined).map(formatLiteral);
  const externalId =
    literals.length > 0
      ? ` ${publicId === undefined ? "SYSTEM" : "PUBLIC"} ${literals.join(" ")}`
      : "";
  const docType = `<!DOCTYPE ${checkQualifiedName(name)}${externalId}${internalSubset === undefined ? "" : ` [${internalSubset}]`}>`;

  let subsetRead: string | undefined;
  try {
    readXml(`${docType}<holdall-probe/>`, {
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

/** Whether a reference to `name` is well-formed in a document that begins with `prolog`. */
export function canReferTo(name: string, prolog: string): boolean {
  try {
    readXml(`${prolog}<holdall-probe>&${name};</holdall-probe>`, {});
    return true;
  } catch {
    return false;
  }
}
