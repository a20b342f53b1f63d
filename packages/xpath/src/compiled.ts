import type { Evaluation } from "./evaluation.js";
import type { ValueType } from "./grammar/syntax.js";
import { stringValue, type XPathNode } from "./nodes.js";
import { toBoolean, toNodeSet, toNumber, type NodeSet, type Value } from "./values.js";

export type Run<T = Value> = (node: XPathNode, evaluation: Evaluation) => T;

/** An expression as a closure, with what is known of it beforehand. */
export interface Compiled {
  readonly type: ValueType;
  readonly run: Run;
  /** For nodes: the first, found without the rest. */
  readonly first?: Run<XPathNode | undefined>;
  /** For nodes: whether there is any. */
  readonly exists?: Run<boolean>;
  /** For one attribute: its value, found without making its node. */
  readonly only?: Run<string | undefined>;
  /** For a variable or a call: nothing but its arguments and the context node can change it while an evaluation lasts. */
  readonly isSteady?: boolean;
  readonly constant?: string | number;
}

export function asNodes({ type, run }: Compiled): Run<NodeSet> {
  return type === "nodes"
    ? (run as Run<NodeSet>)
    : (node, evaluation) => toNodeSet(run(node, evaluation));
}

export function asFirst(compiled: Compiled): Run<XPathNode | undefined> {
  const nodes = asNodes(compiled);
  return compiled.first ?? ((node, evaluation) => nodes(node, evaluation).at(0));
}

export function asText({ type, run, first, only }: Compiled): Run<string> {
  if (type === "string") return run as Run<string>;
  if (only) return (node, evaluation) => only(node, evaluation) ?? "";
  if (!first) return (node, evaluation) => evaluation.toText(run(node, evaluation));
  return (node, evaluation) => {
    const found = first(node, evaluation);
    return found ? stringValue(found) : "";
  };
}

export function asNumber(compiled: Compiled): Run<number> {
  if (compiled.type === "number") return compiled.run as Run<number>;
  const run = compiled.type === "nodes" ? asText(compiled) : compiled.run;
  return (node, evaluation) => toNumber(run(node, evaluation));
}

export function asBoolean({ type, run, exists }: Compiled): Run<boolean> {
  if (type === "boolean") return run as Run<boolean>;
  return exists ?? ((node, evaluation) => toBoolean(run(node, evaluation)));
}
