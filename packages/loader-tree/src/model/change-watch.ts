// Who needs to know of changes to a tree: a transform, which then needs a copy of its input; XPath,
// whose lists of elements then no longer hold; and `keepFormat`, which copies whatever has had none.
import type { XmlNode } from "./node.js";

/** By the top of each tree. It is nearly always empty, and a change then costs nothing more. */
const watchers = /* @__PURE__ */ new Map<XmlNode, Set<() => void>>();

/** The nodes that have changed or hold one that has. Kept only once some document needs that. */
let touched: WeakSet<XmlNode> | undefined;
let restructurings = 0;

/** Calls `onChange` before each change to the tree below `top`, until the function that this gives is called. */
export function watchTree(top: XmlNode, onChange: () => void): () => void {
  const own = watchers.get(top) ?? new Set();
  watchers.set(top, own.add(onChange));
  return () => {
    if (own.delete(onChange) && own.size === 0) watchers.delete(top);
  };
}

/** From now on, every change is noted in the set that this gives. */
export function touchedNodes(): WeakSet<XmlNode> {
  return (touched ??= new WeakSet());
}

/** Grows whenever content is added, removed or renamed, in any tree. */
export function countRestructurings(): number {
  return restructurings;
}

export function willRestructure(node: XmlNode): void {
  restructurings++;
  willChange(node);
}

/** Whatever changes a node calls this first. */
export function willChange(node: XmlNode): void {
  for (let at: XmlNode | undefined = node; touched && at && !touched.has(at); at = at._parent)
    touched.add(at);
  if (watchers.size === 0) return;
  let top = node;
  while (top._parent) top = top._parent;
  for (const onChange of watchers.get(top) ?? []) onChange();
}
