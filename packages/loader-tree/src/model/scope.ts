// Names carry their own namespaces. Declarations matter besides, for prefixes used in values,
// as in xsi:type="xs:int", so they travel with an element that leaves its ancestors.
import type { XmlElement } from "./element.js";
import { XmlNamespace } from "./namespace.js";
import type { XmlNode } from "./node.js";

/** The prefixes that an element declares or uses, leaving out the name of `except`. */
export function* bindingsOn(
  element: XmlElement,
  except?: XmlNode,
): Generator<[prefix: string, uri: string]> {
  for (const { prefix, uri } of element._declarations ?? []) yield [prefix, uri];
  if (element !== except) yield [element.prefix, element.namespaceUri];
  for (const attribute of element._attributes ?? []) {
    if (attribute.prefix !== "" && attribute !== except)
      yield [attribute.prefix, attribute.namespaceUri];
  }
}

/** What the element itself says that a prefix means. It makes no node that is not there yet. */
export function boundOn(element: XmlElement, prefix: string): string | undefined {
  if (element.prefix === prefix) return element.namespaceUri;
  const declared = element._declarations?.find((declaration) => declaration.prefix === prefix);
  if (declared || prefix === "") return declared?.uri;
  for (const part of element._attributeStore ?? [])
    if (typeof part !== "string" && part.prefix === prefix) return part.namespaceUri;
  return undefined;
}

export function scopeAt(node: XmlNode | undefined): Map<string, string> {
  const scope = new Map<string, string>();
  for (let ancestor = node; ancestor?.kind === "element"; ancestor = ancestor._parent) {
    for (const [prefix, uri] of bindingsOn(ancestor as XmlElement))
      if (!scope.has(prefix)) scope.set(prefix, uri);
  }
  return scope;
}

export function toNamespaces(scope: ReadonlyMap<string, string>): XmlNamespace[] {
  return [...scope]
    .filter(([prefix, uri]) => uri !== "" && prefix !== "xml")
    .map(([prefix, uri]) => new XmlNamespace(prefix, uri, true));
}

/** The declarations that `element` needs in order to mean the same without its ancestors. */
export function withInherited(
  element: XmlElement,
  inherited: readonly XmlNamespace[],
): readonly XmlNamespace[] | undefined {
  const own = element._declarations;
  if (inherited.length === 0) return own;
  const bound = new Map(bindingsOn(element));
  const declared = new Set(own?.map(({ prefix }) => prefix));
  const kept = inherited.filter(
    ({ prefix, uri }) => !declared.has(prefix) && (bound.get(prefix) ?? uri) === uri,
  );
  return !own && kept.length === inherited.length ? inherited : kept.concat(own ?? []);
}

/** Drops what the element's new ancestors declare anyway. */
export function dropRedundantDeclarations(element: XmlElement): void {
  if (!element._declarations) return;
  const scope = scopeAt(element._parent);
  const needed = element._declarations.filter(({ prefix, uri }) => scope.get(prefix) !== uri);
  element._declarations = needed.length > 0 ? needed : undefined;
}
