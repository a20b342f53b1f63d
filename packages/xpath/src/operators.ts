import { asBoolean, asNodes, asNumber, type Compiled, type Run } from "./compiled.js";
import { stringValue, type XPathNode } from "./nodes.js";
import { isNodeSet, toBoolean, toNumber, toText, type NodeSet, type Value } from "./values.js";

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
};

/** A chain may be thousands long, so it is run by a loop. */
export function compileChain(
  operators: readonly string[],
  operands: readonly Compiled[],
): Compiled {
  const [operator] = operators;
  if (operator === "|") return union(operands);
  if (operator === "or" || operator === "and")
    return { type: "boolean", run: shortCircuit(operands, operator === "or") };
  if (!(operator in ARITHMETIC))
    return operators.reduce(
      (left, next, index) => comparison(next, left, operands[index + 1]),
      operands[0],
    );

  const [first, ...rest] = operands.map(asNumber);
  const steps = operators.map((name) => ARITHMETIC[name]);
  return {
    type: "number",
    run(node, evaluation) {
      let result = first(node, evaluation);
      for (let index = 0; index < rest.length; index++)
        result = steps[index](result, rest[index](node, evaluation));
      return result;
    },
  };
}

function shortCircuit(operands: readonly Compiled[], decisive: boolean): Run<boolean> {
  const tests = operands.map(asBoolean);
  return (node, evaluation) => {
    for (let index = 0; index < tests.length; index++)
      if (tests[index](node, evaluation) === decisive) return decisive;
    return !decisive;
  };
}

function union(operands: readonly Compiled[]): Compiled {
  const parts = operands.map(asNodes);
  return {
    type: "nodes",
    exists: operands.every(({ type }) => type === "nodes")
      ? shortCircuit(operands, true)
      : undefined,
    run(node, evaluation) {
      let only: NodeSet = parts[0](node, evaluation);
      let merged: XPathNode[] | undefined;
      for (let index = 1; index < parts.length; index++) {
        const nodes = parts[index](node, evaluation);
        if (only.length === 0) only = nodes;
        else for (const found of nodes) (merged ??= only.slice()).push(found);
      }
      return merged ? evaluation.sort(merged) : only;
    },
  };
}

function comparison(operator: string, left: Compiled, right: Compiled): Compiled {
  const [runLeft, runRight] = [left.run, right.run];
  const { only } = left;
  const { constant } = right;
  let run: Run<boolean> = (node, evaluation) =>
    compare(operator, runLeft(node, evaluation), runRight(node, evaluation));
  if (only && operator === "=" && typeof constant === "string") {
    run = (node, evaluation) => only(node, evaluation) === constant;
  } else if (only) {
    run = (node, evaluation) => {
      const [value, other] = [only(node, evaluation), runRight(node, evaluation)];
      if (typeof other === "boolean") return compare(operator, value !== undefined, other);
      return value !== undefined && compare(operator, value, other);
    };
  }
  return { type: "boolean", run };
}

/** Section 3.4 of the recommendation. */
function compare(operator: string, left: Value, right: Value): boolean {
  if (typeof left !== "object" && typeof right !== "object")
    return compareSimple(operator, left, right);
  if (typeof left === "boolean" || typeof right === "boolean")
    return compareSimple(operator, toBoolean(left), toBoolean(right));
  if (isNodeSet(left) && isNodeSet(right)) return compareSets(operator, left, right);
  const nodes = isNodeSet(left) ? left : isNodeSet(right) ? right : undefined;
  if (!nodes) return compareSimple(operator, simple(left), simple(right));
  const other = simple(nodes === left ? right : left);
  for (const node of nodes) {
    const value = stringValue(node);
    if (
      nodes === left ? compareSimple(operator, value, other) : compareSimple(operator, other, value)
    )
      return true;
  }
  return false;
}

function simple(value: Value): string | number | boolean {
  return typeof value === "object" ? toText(value) : value;
}

function compareSimple(
  operator: string,
  left: string | number | boolean,
  right: string | number | boolean,
): boolean {
  if (operator === "=" || operator === "!=") {
    const isEqual =
      typeof left === typeof right
        ? left === right
        : typeof left === "boolean" || typeof right === "boolean"
          ? Boolean(left) === Boolean(right)
          : toNumber(left) === toNumber(right);
    return isEqual === (operator === "=");
  }
  const [a, b] = [toNumber(left), toNumber(right)];
  return operator === "<" ? a < b : operator === ">" ? a > b : operator === "<=" ? a <= b : a >= b;
}

/** The values of a large set, which a predicate may ask for again for every node that it tests. */
const valuesBySet = /* @__PURE__ */ new WeakMap<NodeSet, Set<string>>();

function compareSets(operator: string, left: NodeSet, right: NodeSet): boolean {
  if (left.length === 0 || right.length === 0) return false;
  if (operator === "=" || operator === "!=") {
    const [few, many] = left.length < right.length ? [left, right] : [right, left];
    if (many.length === 1) return compareSimple(operator, toText(few), toText(many));
    const values = valuesBySet.get(many) ?? new Set(many.map(stringValue));
    if (many.length > 16) valuesBySet.set(many, values);
    return operator === "="
      ? few.some((node) => values.has(stringValue(node)))
      : values.size > 1 || few.some((node) => !values.has(stringValue(node)));
  }
  const extreme = (nodes: NodeSet, pick: (a: number, b: number) => number): number =>
    nodes
      .map((node) => toNumber(stringValue(node)))
      .reduce((a, b) => (Number.isNaN(a) ? b : Number.isNaN(b) ? a : pick(a, b)));
  const isLess = operator.startsWith("<");
  return compareSimple(
    operator,
    extreme(left, isLess ? Math.min : Math.max),
    extreme(right, isLess ? Math.max : Math.min),
  );
}
