// XPath 1.0 as a small tree.

export type ValueType = "nodes" | "string" | "number" | "boolean" | "any";

export const AXES = [
  "ancestor",
  "ancestor-or-self",
  "attribute",
  "child",
  "descendant",
  "descendant-or-self",
  "following",
  "following-sibling",
  "namespace",
  "parent",
  "preceding",
  "preceding-sibling",
  "self",
] as const;

export type Axis = (typeof AXES)[number];

export interface NodeTest {
  readonly type: "name" | "node" | "text" | "comment" | "processing-instruction";
  /** Absent for "*" alone, and "" for a name without one. */
  readonly prefix?: string | undefined;
  /** Or an instruction's target. Absent if any will do. */
  readonly localName?: string | undefined;
}

export interface Step {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
  /** Written as "//". */
  readonly isAbbreviated?: boolean;
}

export interface Path {
  readonly type: "path";
  readonly start: Expression | "root" | "context";
  readonly steps: readonly Step[];
}

export interface Call {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly Expression[];
  readonly position: number;
}

export type Expression =
  | Path
  | Call
  | { readonly type: "literal"; readonly value: string | number }
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: "negation"; readonly operand: Expression }
  | {
      readonly type: "filter";
      readonly primary: Expression;
      readonly predicates: readonly Expression[];
    }
  /** Operators of one level, applied from the left. There is one fewer than there are operands. */
  | {
      readonly type: "chain";
      readonly operators: readonly string[];
      readonly operands: readonly Expression[];
    };
