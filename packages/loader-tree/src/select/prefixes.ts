import type { XmlNode } from "../model/node.js";
import { findNamespace } from "../model/query-prefixes.js";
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

/** The caller's prefixes, then the document's. */
export function resolvePrefixes(
  context: XmlNode,
  given: Readonly<Record<string, string>> = {},
): (prefix: string) => string | null {
  const scope = new Map(Object.entries(given));
  return (asked) => {
    const bare = asked.slice(DISGUISE.length);
    const prefix = asked.startsWith(DISGUISE) && BUILT_IN.includes(bare) ? bare : asked;
    if (!scope.has(prefix)) scope.set(prefix, findNamespace(context, prefix));
    return scope.get(prefix) || null;
  };
}
