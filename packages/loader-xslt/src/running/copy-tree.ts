import type { XmlContent, XmlDocument, XmlElement, XmlNode } from "@holdall/loader-tree";
import { isBlank } from "@holdall/xml/internal";
import type { XPathNode } from "@holdall/xpath";
import { isCharacterData, isParent, type Parent } from "@holdall/xpath/internal";
import type { SpaceRule } from "../compiling/program.js";

/** Each key that is copied gets its copy as its value, or none if it is dropped. */
export type Twins = Map<XPathNode, XPathNode | undefined>;

/** If the rules strip anything, it gives a copy, since the input must not change. */
export function stripSpace(
  document: XmlDocument,
  rules: readonly SpaceRule[],
  twins: Twins = new Map(),
): XmlDocument {
  if (!rules.some(({ strips }) => strips)) return document;
  const byName = new Map<object, boolean>();
  const strips = ({ _name: name }: XmlElement): boolean => {
    if (!byName.has(name))
      byName.set(
        name,
        rules.find(
          ({ uri = name.namespaceUri, localName = name.localName }) =>
            uri === name.namespaceUri && localName === name.localName,
        )?.strips ?? false,
      );
    return byName.get(name)!;
  };
  return copyTree(document, twins, strips) as XmlDocument;
}

/** A copy without the white space that `strips` asks to drop. */
export function copyTree(
  node: XmlNode,
  twins: Twins,
  strips: (element: XmlElement) => boolean = () => false,
): XPathNode {
  const [top, copy] = [node, node._copy()] as XPathNode[];
  const pending: [original: Parent, copy: Parent, isPreserved: boolean][] = isParent(top)
    ? [[top, copy as Parent, false]]
    : [];
  noteTwins(top, copy, twins);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [original, parent, isPreserved] = next;
    const drops = !isPreserved && original.kind === "element" && strips(original);
    /** Each with the copy of the node before it that is not text. */
    const textTwins: [text: XmlContent, previous: XmlContent | undefined][] = [];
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
        if (twins.has(child)) textTwins.push([child, parent._tail]);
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
    for (const [text, previous] of textTwins) {
      const twin = previous ? previous.nextSibling : parent.firstChild;
      twins.set(text, isCharacterData(twin) ? twin : undefined);
    }
  }
  return copy;
}

function noteTwins(node: XPathNode, twin: XPathNode, twins: Twins): void {
  if (twins.has(node)) twins.set(node, twin);
  if (node.kind !== "element") return;
  for (const [index, attribute] of node.attributes.entries())
    if (twins.has(attribute)) twins.set(attribute, (twin as XmlElement).attributes[index]);
}
