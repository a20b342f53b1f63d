import { quote } from "@holdall/core/internal/errors";
import type { XmlDocument } from "../model/document.js";
import type { XmlNode } from "../model/node.js";
import { XmlParent } from "../model/parent.js";
import { bindingsOn, scopeAt } from "../model/scope.js";
import { findAll, partsOf, type Syntax } from "./syntax-tree.js";

/** fontoxpath gives these its own meanings before it asks, though ODF, say, uses "math" for MathML. */
const BUILT_IN = ["array", "fn", "fontoxpath", "local", "map", "math", "xs"];
const DISGUISE = "holdall-";

/** Renames the built-in prefixes where they stand in the name of an element or attribute. */
export function freeBuiltInPrefixes(module: Syntax): void {
  const names = [
    ...findAll(module, "nameTest"),
    ...findAll(module, "elementName", "attributeName").flatMap(partsOf),
  ];
  for (const prefix of names.flatMap((name) =>
    Array.from(name.attributes).filter(({ localName }) => localName === "prefix"),
  )) {
    if (BUILT_IN.includes(prefix.value)) prefix.value = prefix.nodeValue = DISGUISE + prefix.value;
  }
  for (const [first] of findAll(module, "Wildcard").map(partsOf)) {
    if (first?.localName === "NCName" && BUILT_IN.includes(first.textContent!))
      first.textContent = DISGUISE + first.textContent;
  }
}

/** The caller's prefixes, then the root element's, then those at the context, then those below it. */
export function resolvePrefixes(
  context: XmlNode,
  given: Readonly<Record<string, string>> = {},
): (prefix: string) => string | null {
  let top = context;
  while (top._parent?.kind === "element") top = top._parent;
  const document = (top._parent ?? top) as XmlDocument;
  if (document.kind === "document" && document.hasRoot) top = document.root;
  const local = scopeAt(context.kind === "element" ? context : context._parent);
  const root = scopeAt(top);
  // Unprefixed names are most likely to be in the context's own default namespace.
  const scope = new Map([
    ...local,
    ...root,
    ["", local.get("") ?? root.get("") ?? ""],
    ...Object.entries(given),
  ]);
  return (asked) => {
    const bare = asked.slice(DISGUISE.length);
    const prefix = asked.startsWith(DISGUISE) && BUILT_IN.includes(bare) ? bare : asked;
    if (!scope.has(prefix)) scope.set(prefix, findBelow(context, prefix));
    return scope.get(prefix) || null;
  };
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
