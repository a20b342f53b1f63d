import type { XmlWarning } from "@holdall/xml";
import type { Module } from "./module-loader.js";
import { XSLT_NAMESPACE } from "./xsl-element.js";

/** XSLT 1.0 has to run such a file, but the same expressions mean something else from 2.0 on. */
export function findLaterVersion({ places }: Module): XmlWarning | undefined {
  for (const [element, place] of places) {
    const isTop = element.namespaceUri === XSLT_NAMESPACE && element.parent?.kind === "document";
    const version = element.getAttributeValue("version", isTop ? "" : XSLT_NAMESPACE);
    if (Number(version) >= 2)
      return {
        ...place,
        message: `this is written for XSLT ${version!.trim()} but is run as 1.0, whose results can differ: xsl:value-of, for one, gives only the first item`,
      };
  }
  return undefined;
}
