// Loads late, with the first `select`.
import fontoxpath from "fontoxpath";
import { LRUCache } from "lru-cache";

import { XmlNode } from "../model/node.js";

import { sortWithViews } from "./document-order.js";
import { NodeView, TreeView, viewFacade } from "./node-view.js";
import { freeBuiltInPrefixes, resolvePrefixes } from "./prefixes.js";
import type { SelectOptions, XPathItem, XPathVariable } from "./select.js";
import { castNumbersStrictly } from "./strict-numbers.js";
import type { Syntax } from "./syntax-tree.js";

interface Query {
  readonly module: Syntax;
  runs: number;
}

/** fontoxpath never forgets what it has compiled, so only this many repeated queries may enter its cache. */
const MAX_COMPILED = 1000;
const compiled = new Map<string, Query>();
let recent: LRUCache<string, Query> | undefined;

/** `parse` runs only for a `key` that has not been seen lately. */
export function evaluate(
  context: XmlNode,
  key: string,
  parse: () => Syntax,
  options: SelectOptions,
): XPathItem[] {
  const query = compiled.get(key) ?? recent?.get(key) ?? prepare(key, parse());
  if (++query.runs === 2 && compiled.size < MAX_COMPILED) compiled.set(key, query);

  const tree = new TreeView();

  const variables = Object.entries(options.variables ?? {}).map(([name, value]) => [
    name,
    toXPathValue(value, tree),
  ]);
  const results: unknown[] = fontoxpath.evaluateXPath(
    query.module as never,
    tree.enter(context),
    viewFacade,
    Object.fromEntries(variables) as Record<string, unknown>,
    fontoxpath.evaluateXPath.ALL_RESULTS_TYPE,
    {
      disableCache: !compiled.has(key),
      namespaceResolver: resolvePrefixes(context, options.namespaces),
    },
  );
  return results.flatMap(fromXPathValue);
}

function prepare(key: string, module: Syntax): Query {
  freeBuiltInPrefixes(module);
  castNumbersStrictly(module);
  sortWithViews(module);
  const query = { module, runs: 0 };
  (recent ??= new LRUCache({ max: 200 })).set(key, query);
  return query;
}

function toXPathValue(value: XPathVariable, tree: TreeView): unknown {
  const items = (Array.isArray(value) ? value : [value]) as readonly XPathItem[];
  const converted = items.map((item) => (item instanceof XmlNode ? tree.enter(item) : item));
  return fontoxpath.createTypedValueFactory("item()*")(converted as never, viewFacade);
}

function fromXPathValue(value: unknown): XPathItem[] {
  if (value instanceof NodeView) return value.nodes as XPathItem[];
  if (Array.isArray(value)) return value.flatMap(fromXPathValue);
  if (typeof value !== "object" || value instanceof Date) return [value as XPathItem];
  if (value === null) return [];
  throw new TypeError(
    "the result holds a map, a duration or a name; select its parts, or convert it with string()",
  );
}
