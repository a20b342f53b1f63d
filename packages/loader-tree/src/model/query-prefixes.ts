import { quote } from "@holdall/core/internal/errors";
import { XML_NAMESPACE } from "@holdall/xml/internal";
import type { XmlDocument } from "./document.js";
import type { XmlElement } from "./element.js";
import type { XmlNode } from "./node.js";
import { XmlParent } from "./parent.js";
import { bindingsOn, boundOn } from "./scope.js";

/**
 * What a prefix means in a query: what the root element says, else the context, else what lies below
 * that. Unprefixed names are most likely to be in the context's own default namespace. Gives "" for none.
 */
export function findNamespace(context: XmlNode, prefix: string): string {
  if (prefix === "xml") return XML_NAMESPACE;
  let top =
    context.kind === "document"
      ? (context as XmlDocument)
      : context.kind === "element"
        ? (context as XmlElement)
        : context._parent;
  let nearest: string | undefined;
  for (; top?.kind === "element"; top = top._parent) {
    nearest ??= boundOn(top, prefix);
    if (prefix === "" && nearest !== undefined) return nearest;
    if (!top._parent) break;
  }
  if (top?.kind === "document") top = top.hasRoot ? top.root : undefined;
  const atRoot = top && boundOn(top, prefix);
  return atRoot ?? nearest ?? (prefix === "" ? "" : findBelow(context, prefix));
}

/** An EPUB, say, declares "dc" on its <metadata>. Gives "" if nothing does. */
function findBelow(context: XmlNode, wanted: string): string {
  let found = "";
  for (const element of context instanceof XmlParent ? context.descendantElements() : []) {
    for (const [prefix, uri] of bindingsOn(element)) {
      if (prefix !== wanted || uri === found) continue;
      if (found !== "") {
        throw new Error(
          `the prefix ${prefix} means both ${quote(found)} and ${quote(uri)}; choose with \`namespaces\``,
        );
      }
      found = uri;
    }
  }
  return found;
}
