// A transform reads a tree over many turns of the event loop. It needs a copy only if the tree changes meanwhile.
import type { XmlNode } from "./node.js";

/** By the top of each tree. It is nearly always empty, and a change then costs nothing more. */
const watchers = /* @__PURE__ */ new Map<XmlNode, Set<() => void>>();

/** Calls `onChange` before each change to the tree below `top`, until the function that this gives is called. */
export function watchTree(top: XmlNode, onChange: () => void): () => void {
  const own = watchers.get(top) ?? new Set();
  watchers.set(top, own.add(onChange));
  return () => {
    if (own.delete(onChange) && own.size === 0) watchers.delete(top);
  };
}

/** Whatever changes a node calls this first. */
export function willChange(node: XmlNode): void {
  if (watchers.size === 0) return;
  let top = node;
  while (top._parent) top = top._parent;
  for (const onChange of watchers.get(top) ?? []) onChange();
}
