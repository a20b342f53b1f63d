import {
  stringValue,
  toNodeSet,
  toNumber,
  toText,
  type NodeSet,
  type Value,
} from "@holdall/xpath/internal";
import { define, type FunctionDefinition, type FunctionTable } from "./definition.js";

/** Spelled as EXSLT does. */
const CONSTANTS = new Map(
  Object.entries({
    PI: Math.PI,
    E: Math.E,
    SQRRT2: Math.SQRT2,
    LN2: Math.LN2,
    LN10: Math.LN10,
    LOG2E: Math.LOG2E,
    SQRT1_2: Math.SQRT1_2,
  }),
);

function numeric(apply: (...numbers: number[]) => number): FunctionDefinition {
  return define("number", apply.length, apply.length, (args) => apply(...args.map(toNumber)));
}

function extreme(
  value: Value,
  pick: (a: number, b: number) => number,
): { number: number; nodes: NodeSet } {
  const nodes = toNodeSet(value);
  const numbers = nodes.map((node) => toNumber(stringValue(node)));
  const number = numbers.reduce((a, b) => pick(a, b), numbers[0] ?? NaN);
  return { number, nodes: nodes.filter((_, index) => numbers[index] === number) };
}

export const MATH: FunctionTable = {
  ...Object.fromEntries(
    (
      ["abs", "sqrt", "log", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "atan2"] as const
    ).map((name) => [name, numeric(Math[name])]),
  ),
  power: numeric(Math.pow),
  random: { ...numeric(Math.random), varies: true },
  min: define("number", 1, 1, ([nodes]) => extreme(nodes, Math.min).number),
  max: define("number", 1, 1, ([nodes]) => extreme(nodes, Math.max).number),
  lowest: define("nodes", 1, 1, ([nodes]) => extreme(nodes, Math.min).nodes),
  highest: define("nodes", 1, 1, ([nodes]) => extreme(nodes, Math.max).nodes),
  // The precision counts characters, the point among them.
  constant: define("number", 2, 2, ([name, precision]) =>
    toNumber(String(CONSTANTS.get(toText(name))).slice(0, Math.max(0, toNumber(precision)))),
  ),
};
