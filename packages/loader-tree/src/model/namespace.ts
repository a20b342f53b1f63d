import type { XmlName } from "@holdall/xml";
import {
  XML_NAMESPACE,
  checkCharacters,
  checkLocalName,
  checkQualifiedName,
  explainBadBinding,
  makeName,
} from "@holdall/xml/internal";

/** A prefix bound to a URI. The default namespace has the prefix "". */
export class XmlNamespace {
  readonly prefix: string;
  readonly uri: string;

  constructor(prefix: string, uri: string);
  /** @internal For what the reader has checked already. */
  constructor(prefix: string, uri: string, isChecked: true);
  constructor(prefix: string, uri: string, isChecked?: true) {
    if (isChecked !== true) checkBinding(prefix === "" ? prefix : checkLocalName(prefix), uri);
    this.prefix = prefix;
    this.uri = uri;
    Object.freeze(this);
  }
}

function checkBinding(prefix: string, uri: string): void {
  const objection = explainBadBinding(prefix, checkCharacters(uri, "a namespace URI"));
  if (objection) throw new TypeError(objection);
}

export function uriOf(namespace: string | XmlNamespace): string {
  return typeof namespace === "string" ? namespace : namespace.uri;
}

/** Checks a name that a user gave. Without `namespace`, `lookUp` says what its prefix means. */
export function qualify(
  spelled: string,
  namespace: string | XmlNamespace | undefined,
  lookUp?: (prefix: string) => string | undefined,
): XmlName {
  const { prefix } = makeName(checkQualifiedName(spelled), "");
  let name = spelled;
  if (typeof namespace === "object" && namespace.prefix !== prefix) {
    if (prefix !== "")
      throw new TypeError(
        `"${spelled}" does not have its namespace's prefix, "${namespace.prefix}"`,
      );
    name = `${namespace.prefix}:${spelled}`;
  }
  const uri =
    namespace === undefined
      ? prefix === "xml"
        ? XML_NAMESPACE
        : (lookUp?.(prefix) ?? "")
      : uriOf(namespace);
  const qualified = makeName(name, uri);
  checkBinding(qualified.prefix, uri);
  return qualified;
}

/** Without a namespace a name matches as written, and with one by its local name and URI. */
export function matchesName(
  candidate: XmlName,
  name: string,
  namespace: string | XmlNamespace | undefined,
): boolean {
  if (namespace === undefined) return candidate.name === name;
  return (
    candidate.namespaceUri === uriOf(namespace) &&
    candidate.localName === name.slice(name.indexOf(":") + 1)
  );
}
