// EXSLT's common and sets modules.
import { isNodeSet, stringValue, toNodeSet, toText, type NodeSet } from "@holdall/xpath/internal";
import type { Machine } from "../running/machine.js";
import { ResultTree } from "../running/result-tree.js";
import { define, type FunctionDefinition, type FunctionTable } from "./definition.js";

export const COMMON: FunctionTable = {
  "node-set": define("nodes", 1, 1, ([value], machine) => {
    if (isNodeSet(value)) return value;
    return value instanceof ResultTree
      ? [value.root]
      : machine.newTree().addText(toText(value)).root.content;
  }),
  "object-type": define("string", 1, 1, ([value]) =>
    isNodeSet(value) ? "node-set" : typeof value === "object" ? "RTF" : typeof value,
  ),
};

function onSets(
  type: "nodes" | "boolean",
  run: (a: NodeSet, b: NodeSet, machine: Machine) => NodeSet | boolean,
): FunctionDefinition {
  return define(type, 2, 2, ([a, b], machine) => run(toNodeSet(a), toNodeSet(b), machine));
}

function byMembership(nodes: NodeSet, others: NodeSet, isMember: boolean): NodeSet {
  const among = new Set(others);
  return nodes.filter((node) => among.has(node) === isMember);
}

export const SETS: FunctionTable = {
  difference: onSets("nodes", (a, b) => byMembership(a, b, false)),
  intersection: onSets("nodes", (a, b) => byMembership(a, b, true)),
  "has-same-node": onSets("boolean", (a, b) => byMembership(a, b, true).length > 0),
  leading: onSets("nodes", (a, b) =>
    b.length === 0 ? a : a.slice(0, Math.max(0, a.indexOf(b[0]))),
  ),
  trailing: onSets("nodes", (a, b) =>
    b.length === 0 ? a : a.slice(a.indexOf(b[0]) + 1 || a.length),
  ),
  distinct: define("nodes", 1, 1, ([nodes]) => {
    const seen = new Set<string>();
    return toNodeSet(nodes).filter((node) => seen.size < seen.add(stringValue(node)).size);
  }),
};
