import type { Test } from "./axes.js";
import { asBoolean, type Compiled } from "./compiled.js";
import type { Evaluation } from "./evaluation.js";
import type { Expression } from "./grammar/syntax.js";
import type { XPathNode } from "./nodes.js";
import { NO_NODES, toBoolean, type NodeSet } from "./values.js";

export interface Predicate {
  /** Absent if it depends on the position. */
  readonly test: Test | undefined;
  /** By the evaluation's position and size. */
  readonly passes: Test;
  /** No node further than this can pass. */
  readonly limit: number;
  apply(nodes: NodeSet, evaluation: Evaluation): NodeSet;
}

export function compilePredicate(syntax: Expression, compiled: Compiled): Predicate {
  const { type, run, constant } = compiled;
  const pick = (nodes: NodeSet, position: number): NodeSet =>
    nodes[position - 1] ? [nodes[position - 1]] : NO_NODES;
  const mayBeNumber = type === "number" || type === "any";
  const passes = mayBeNumber ? atPosition(run) : asBoolean(compiled);
  if (typeof constant === "number")
    return { test: undefined, passes, limit: constant, apply: (nodes) => pick(nodes, constant) };
  if (isCallOf(syntax, "last"))
    return {
      test: undefined,
      passes,
      limit: Infinity,
      apply: (nodes) => pick(nodes, nodes.length),
    };
  if (!mayBeNumber && !usesPosition(syntax))
    return {
      test: passes,
      passes,
      limit: Infinity,
      apply: (nodes, evaluation) => nodes.filter((node) => passes(node, evaluation)),
    };
  return {
    test: undefined,
    passes,
    limit: limitOf(syntax),
    apply(nodes, evaluation) {
      if (syntax.type !== "variable" || nodes.length === 0)
        return filterByPosition(nodes, passes, evaluation);
      const value = run(nodes[0], evaluation);
      return typeof value === "number" ? pick(nodes, value) : toBoolean(value) ? nodes : NO_NODES;
    },
  };
}

function atPosition(run: Compiled["run"]): Test {
  return (node, evaluation) => {
    const value = run(node, evaluation);
    return typeof value === "number" ? value === evaluation.position : toBoolean(value);
  };
}

function filterByPosition(nodes: NodeSet, passes: Test, evaluation: Evaluation): NodeSet {
  const { position, size } = evaluation;
  const kept: XPathNode[] = [];
  evaluation.size = nodes.length;
  for (let index = 0; index < nodes.length; index++) {
    evaluation.position = index + 1;
    if (passes(nodes[index], evaluation)) kept.push(nodes[index]);
  }
  evaluation.position = position;
  evaluation.size = size;
  return kept;
}

function isCallOf(syntax: Expression, name: string): boolean {
  return syntax.type === "call" && syntax.name === name;
}

/** For the likes of `position() <= 3`. */
function limitOf(syntax: Expression): number {
  if (syntax.type !== "chain" || !/^(?:<=?|=)$/.test(syntax.operators.join())) return Infinity;
  const [left, right] = syntax.operands;
  return isCallOf(left, "position") && right.type === "literal" && typeof right.value === "number"
    ? right.value
    : Infinity;
}

/** The predicates within have positions of their own. */
function usesPosition(syntax: Expression): boolean {
  switch (syntax.type) {
    case "call":
      return syntax.name === "position" || syntax.name === "last" || syntax.args.some(usesPosition);
    case "chain":
      return syntax.operands.some(usesPosition);
    case "negation":
      return usesPosition(syntax.operand);
    case "filter":
      return usesPosition(syntax.primary);
    default:
      return (
        syntax.type === "path" && typeof syntax.start === "object" && usesPosition(syntax.start)
      );
  }
}
