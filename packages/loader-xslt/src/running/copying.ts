import { XmlNamespace, type XmlContent, type XmlElement } from "@holdall/loader-tree";
import type { XPathNode } from "@holdall/xpath";
import { isCharacterData, type Evaluation } from "@holdall/xpath/internal";
import type { ResultTree } from "./result-tree.js";

type Namespaces = readonly XmlNamespace[];

const NONE: Namespaces = [];

/** An element that adds nothing shares its parent's array. */
export function namespacesInScope(element: XmlElement, evaluation: Evaluation): Namespaces {
  const memo = evaluation.memoOf<XmlElement, Namespaces>(NONE);
  const unknown = [element];
  let ancestor = element._parent;
  for (; ancestor?.kind === "element" && !memo.has(ancestor); ancestor = ancestor._parent)
    unknown.push(ancestor);
  let scope = (ancestor?.kind === "element" && memo.get(ancestor)) || NONE;
  for (const next of unknown.reverse()) {
    scope = extend(scope, next);
    if (next !== element) memo.set(next, scope);
  }
  return scope;
}

function extend(
  outer: Namespaces,
  { _declarations: own = NONE, prefix, namespaceUri }: XmlElement,
): Namespaces {
  const uriIn = (scope: Namespaces, wanted: string): string =>
    scope.find((namespace) => namespace.prefix === wanted)?.uri ?? "";
  const bind = (scope: Namespaces, added: XmlNamespace): Namespaces =>
    uriIn(scope, added.prefix) === added.uri
      ? scope
      : [...scope.filter(({ prefix }) => prefix !== added.prefix), ...(added.uri ? [added] : [])];
  const scope = own.reduce(bind, outer);
  // A tree that was built by hand has names without declarations.
  return prefix === "xml" || uriIn(scope, prefix) === namespaceUri
    ? scope
    : bind(scope, new XmlNamespace(prefix, namespaceUri, true));
}

export function copyDeeply(node: XPathNode, output: ResultTree, evaluation: Evaluation): void {
  if (node.kind === "attribute") {
    output.setAttribute(node._name, node._value);
  } else if (node.kind === "namespace") {
    output.addNamespace(node.prefix, node.uri);
  } else if (node.kind === "document") {
    output.addContentOf(node);
  } else if (node.kind === "element") {
    output.startElement(node._name, namespacesInScope(node, evaluation));
    for (const { name, value } of node._appendAttributeEvents([])) output.setAttribute(name, value);
    output.addContentOf(node);
    output.endElement();
  } else if (isCharacterData(node)) {
    for (let part: XmlContent | undefined = node; isCharacterData(part); part = part._next)
      output.addLeaf(part);
  } else {
    output.addLeaf(node);
  }
}
