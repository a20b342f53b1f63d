import type { XmlName } from "./handler.js";

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

// NameStartChar and NameChar of XML 1.0, fifth edition, less the colon.
const START =
  "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const REST = `\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040`;
export const NC_NAME = `[${START}][${REST}]*`;

export const NAME = new RegExp(`[:${START}][${REST}:]*`, "uy");
export const NMTOKEN = new RegExp(`[${REST}:]+`, "uy");
export const WHOLE_NC_NAME = new RegExp(`^${NC_NAME}$`, "u");
export const WHOLE_QUALIFIED_NAME = new RegExp(`^${NC_NAME}(?::${NC_NAME})?$`, "u");

/** The engine's own copy of a string. Two of those compare at once, and neither keeps a longer text alive. */
export function intern(text: string): string {
  const table = Object.create(null) as Record<string, boolean>;
  table[text] = true;
  return Object.keys(table)[0];
}

export function makeName(name: string, namespaceUri: string): XmlName {
  const colon = name.indexOf(":");
  return {
    name,
    prefix: colon < 0 ? "" : name.slice(0, colon),
    localName: name.slice(colon + 1),
    namespaceUri,
  };
}

/** The name of the attribute that declares `prefix`. */
export function declarationName(prefix: string): XmlName {
  return makeName(prefix === "" ? "xmlns" : `xmlns:${prefix}`, XMLNS_NAMESPACE);
}

/** The prefix that an attribute declares, or `undefined` for an ordinary attribute. */
export function declaredPrefix({ name, prefix, localName }: XmlName): string | undefined {
  return prefix === "xmlns" ? localName : name === "xmlns" ? "" : undefined;
}

export function isDeclaration({ name }: { name: XmlName }): boolean {
  return declaredPrefix(name) !== undefined;
}

/** Why Namespaces in XML forbids a binding, or `undefined` if it is allowed. */
export function explainBadBinding(
  prefix: string,
  uri: string,
  isVersion11 = false,
): string | undefined {
  if (prefix === "xmlns" || uri === XMLNS_NAMESPACE)
    return 'the prefix "xmlns" and its namespace are reserved';
  if ((prefix === "xml") !== (uri === XML_NAMESPACE))
    return `the prefix "xml" and ${XML_NAMESPACE} belong to each other alone`;
  if (prefix !== "" && uri === "" && !isVersion11)
    return `the prefix "${prefix}" needs a namespace`;
  return undefined;
}
