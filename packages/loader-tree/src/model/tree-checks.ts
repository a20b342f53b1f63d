// Every rule on what may be joined to what. Each is checked before anything changes.
import type { XmlName } from "@holdall/xml";
import type { XmlAttribute } from "./attribute.js";
import type { XmlElement } from "./element.js";
import type { XmlContent, XmlNode } from "./node.js";
import type { XmlParent } from "./parent.js";
import { bindingsOn } from "./scope.js";

function refuse(reason: string): never {
  throw new TypeError(reason);
}

function describe(node: XmlNode): string {
  return node.kind === "element" ? `<${(node as XmlElement).name}>` : `the ${node.kind} node`;
}

export function checkHasNoParent(node: XmlNode): void {
  if (node._parent) refuse(`${describe(node)} already has a parent; detach() or clone() it first`);
}

export function checkIsChild(parent: XmlParent, child: XmlNode): void {
  if (child._parent !== parent || child.kind === "attribute")
    refuse(`${describe(child)} is not content of ${describe(parent)}`);
}

/** `leaving` are children that go as `nodes` come, and so may be among them. */
export function checkCanJoin(
  parent: XmlParent,
  nodes: readonly XmlNode[],
  leaving: ReadonlySet<XmlNode>,
): void {
  if (nodes.length > 1 && new Set(nodes).size < nodes.length)
    refuse("one node cannot be added twice");
  for (const node of nodes) {
    if (
      node.kind === "document" ||
      node.kind === "attribute" ||
      (node.kind === "docType" && parent.kind === "element")
    ) {
      refuse(`${describe(node)} cannot be content of ${describe(parent)}`);
    }
    if (!leaving.has(node)) checkHasNoParent(node);
    if (node === parent || (node.kind === "element" && isAncestor(node as XmlElement, parent))) {
      refuse(`${describe(node)} cannot be put inside itself`);
    }
  }
}

function isAncestor(element: XmlElement, node: XmlNode): boolean {
  if (!element._head) return false;
  for (let ancestor = node._parent; ancestor; ancestor = ancestor._parent)
    if (ancestor === element) return true;
  return false;
}

/** `content` is what a document would hold after a change. */
export function checkDocumentContent(content: readonly XmlContent[]): void {
  const kinds = content
    .map(({ kind }) => kind)
    .filter((kind) => kind !== "comment" && kind !== "processingInstruction");
  if (kinds.some((kind) => kind !== "element" && kind !== "docType"))
    refuse("text cannot stand outside the root element");
  if (kinds.indexOf("element") !== kinds.lastIndexOf("element"))
    refuse("a document cannot have a second root element");
  if (kinds.lastIndexOf("docType") > 0)
    refuse("a document has at most one DOCTYPE, which stands before the root element");
}

/** `replaced` is the name on the element that is about to go. */
export function checkBindingFits(
  element: XmlElement,
  prefix: string,
  uri: string,
  replaced?: XmlNode,
): void {
  for (const [boundPrefix, boundUri] of bindingsOn(element, replaced)) {
    if (boundPrefix !== prefix || boundUri === uri) continue;
    const subject = prefix === "" ? "the default namespace" : `the prefix "${prefix}"`;
    refuse(
      `${subject} is already bound to "${boundUri}" on <${element.name}>, so it cannot mean "${uri}" too`,
    );
  }
}

export function checkAttributeFits(
  element: XmlElement,
  name: XmlName,
  replaced: XmlAttribute | undefined,
): void {
  const twin = element.getAttribute(name.localName, name.namespaceUri);
  if (twin && twin !== replaced) refuse(`<${element.name}> already has the attribute ${twin.name}`);
  if (name.prefix !== "") checkBindingFits(element, name.prefix, name.namespaceUri, replaced);
}
