import type { XmlContent, XmlDocument, XmlElement } from "@holdall/loader-tree";
import { isBlank } from "@holdall/xml/internal";
import type { XPathNode } from "@holdall/xpath";
import { isCharacterData, type Parent } from "@holdall/xpath/internal";

/**
 * A copy without the white space that `strips` asks to drop, since the input must not change.
 * Each node that is a key of `twins` gets its copy as its value.
 */
export function stripSpace(
  document: XmlDocument,
  strips: (element: XmlElement) => boolean,
  twins = new Map<XPathNode, XPathNode | undefined>(),
): XmlDocument {
  const copy = document._copy();
  const pending: [original: Parent, copy: Parent, isPreserved: boolean][] = [
    [document, copy, false],
  ];
  if (twins.has(document)) twins.set(document, copy);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [original, parent, isPreserved] = next;
    const drops = !isPreserved && original.kind === "element" && strips(original);
    const textTwins: XmlContent[] = [];
    let text = "";
    const takeText = (): string => {
      const kept = drops && isBlank(text) ? "" : text;
      text = "";
      return kept;
    };
    for (let child = original._head; child; child = child._next) {
      text += child._textBefore;
      if (isCharacterData(child)) {
        text += child.text;
        if (twins.has(child)) textTwins.push(child);
        continue;
      }
      const twin = child._copy();
      twin._textBefore = takeText();
      parent._link(twin, undefined);
      if (twins.size > 0) noteTwins(child, twin, twins);
      if (child.kind !== "element") continue;
      const space = child.getAttributeValue("xml:space");
      pending.push([
        child,
        twin as XmlElement,
        space === undefined ? isPreserved : space === "preserve",
      ]);
    }
    text += original._textAtEnd ?? "";
    parent._textAtEnd = takeText();
    for (const node of textTwins) twins.set(node, findTextTwin(node, parent));
  }
  return copy;
}

function noteTwins(
  node: XmlContent,
  twin: XmlContent,
  twins: Map<XPathNode, XPathNode | undefined>,
): void {
  if (twins.has(node)) twins.set(node, twin);
  if (node.kind !== "element") return;
  for (const [index, attribute] of node.attributes.entries())
    if (twins.has(attribute)) twins.set(attribute, (twin as XmlElement).attributes[index]);
}

/** It follows as many nodes that are not text. */
function findTextTwin(text: XmlContent, parent: Parent): XmlContent | undefined {
  let count = 0;
  for (let node = text._previous; node; node = node._previous) if (!isCharacterData(node)) count++;
  let twin = parent.firstChild;
  for (; count > 0; twin = twin!._next) if (!isCharacterData(twin)) count--;
  return isCharacterData(twin) ? twin : undefined;
}
