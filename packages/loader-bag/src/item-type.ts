import type { XmlElement } from "@holdall/loader-tree";
import { trimSpace } from "@holdall/xml/internal";
import { isDatatype } from "./datatypes.js";

export const SCHEMA_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
const SCHEMA_NAMESPACES = [SCHEMA_NAMESPACE, `${SCHEMA_NAMESPACE}-datatypes`];

/** The XML Schema datatype that `type` names at `context`, in any of the spellings that other programs use. */
export function datatypeNamed(type: string, context: XmlElement): string | undefined {
  const name = trimSpace(type);
  const colon = name.indexOf(":");
  const localName = name.slice(colon + 1);
  const uri = colon < 0 ? undefined : context.getNamespaceUri(name.slice(0, colon));
  return isDatatype(localName) && (uri === undefined || SCHEMA_NAMESPACES.includes(uri))
    ? localName
    : undefined;
}

/** A prefix that means XML Schema on `root`, declared if need be. */
export function schemaPrefix(root: XmlElement): string {
  const declared = root.declaredNamespaces.find(
    ({ prefix, uri }) => prefix !== "" && SCHEMA_NAMESPACES.includes(uri),
  );
  if (declared) return declared.prefix;
  let prefix = "xs";
  for (let serial = 1; root.getNamespaceUri(prefix) !== undefined; serial++) prefix = `xs${serial}`;
  root.declareNamespace(prefix, SCHEMA_NAMESPACE);
  return prefix;
}
