import type { XPathNode } from "@holdall/xpath";
import {
  Want,
  asNodes,
  isContent,
  type CompiledStep,
  type Compiler,
  type Evaluation,
  type Expression,
  type NodeSet,
  type Path,
} from "@holdall/xpath/internal";

type Test = (node: XPathNode, evaluation: Evaluation) => boolean;

/** One side of a "|". */
export interface Alternative {
  readonly matches: Test;
  readonly priority: number;
  /** What it can match at all. "node" is any child. */
  readonly kind: XPathNode["kind"] | "node" | "any";
  readonly localName: string | undefined;
}

export class Pattern {
  readonly alternatives: readonly Alternative[];
  /** Whether it gives the same for a node each time. It does unless it uses a local variable. */
  readonly isSteady: boolean;

  /** `adapt` may put each side's test within another. */
  constructor(syntax: Expression, compiler: Compiler, adapt: (matches: Test) => Test) {
    const unknownsBefore = compiler.unknowns;
    const sides =
      syntax.type === "chain" && syntax.operators[0] === "|" ? syntax.operands : [syntax];
    this.alternatives = sides
      .map((side) =>
        compileAlternative(
          side.type === "path" ? side : { type: "path", start: side, steps: [] },
          compiler,
        ),
      )
      .map((side) => ({ ...side, matches: adapt(side.matches) }));
    this.isSteady = compiler.unknowns === unknownsBefore;
  }

  mayMatch(kind: "text" | "attribute"): boolean {
    return this.alternatives.some(
      (side) =>
        side.kind === kind || side.kind === "any" || (side.kind === "node" && kind === "text"),
    );
  }

  matches(node: XPathNode, evaluation: Evaluation): boolean {
    const { alternatives } = this;
    for (let index = 0; index < alternatives.length; index++)
      if (alternatives[index].matches(node, evaluation)) return true;
    return false;
  }
}

/** Tests are joined from the left, and so are tried from the last step upwards. */
function compileAlternative({ start, steps }: Path, compiler: Compiler): Alternative {
  let matches = compileStart(start, compiler);
  let last: CompiledStep | undefined;
  for (const step of steps) {
    if (step.isAbbreviated) {
      matches = start === "root" && step === steps[0] && !last ? undefined : atOrAbove(matches!);
      continue;
    }
    if (step.axis !== "child" && step.axis !== "attribute")
      throw new Error(`a pattern cannot use the ${step.axis} axis`);
    const unknownsBefore = compiler.unknowns;
    last = compiler.step(step);
    matches = below(matches, compileStep(last, compiler.unknowns === unknownsBefore));
  }

  const [{ test, predicates } = { test: undefined, predicates: [] }] = steps;
  const isSimple = start === "context" && steps.length === 1 && predicates.length === 0;
  const priority = !isSimple
    ? 0.5
    : test!.localName !== undefined
      ? 0
      : test!.prefix !== undefined
        ? -0.25
        : -0.5;
  const kind = !last
    ? start === "root"
      ? "document"
      : "any"
    : last.axis === "attribute"
      ? "attribute"
      : last.probe.kind;
  return {
    matches: matches!,
    priority,
    kind: kind as Alternative["kind"],
    localName: last?.probe.localName,
  };
}

function compileStart(start: Path["start"], compiler: Compiler): Test | undefined {
  if (start === "context") return undefined;
  if (start === "root") return (node) => node.kind === "document";
  if (start.type !== "call" || (start.name !== "id" && start.name !== "key"))
    throw new Error(
      "a pattern is a path, which may begin with id() or key(), or several joined by |",
    );
  const unknownsBefore = compiler.unknowns;
  const select = asNodes(compiler.compile(start));
  return amongThoseOf(
    (node, evaluation) => evaluation.rootOf(node),
    select,
    compiler.unknowns === unknownsBefore,
  );
}

function compileStep(step: CompiledStep, isSteady: boolean): Test {
  const { probe } = step;
  const fits: Test =
    step.axis === "attribute"
      ? (node, evaluation) => node.kind === "attribute" && probe.accepts(node, evaluation)
      : probe.kind === "node"
        ? (node, evaluation) =>
            isContent(node) && node.kind !== "document" && probe.accepts(node, evaluation)
        : (node, evaluation) => probe.accepts(node, evaluation);
  if (step.positional.length === 0) return fits;
  const isSelected = amongThoseOf(
    (node) => node._parent!,
    (parent, evaluation) => step.fromOne(parent, evaluation, Want.All),
    isSteady,
  );
  return (node, evaluation) => fits(node, evaluation) && isSelected(node, evaluation);
}

/** What is selected from one origin is kept, or each of n siblings would visit all n. */
function amongThoseOf(
  originOf: (node: XPathNode, evaluation: Evaluation) => XPathNode,
  select: (origin: XPathNode, evaluation: Evaluation) => NodeSet,
  isSteady: boolean,
): Test {
  return (node, evaluation) => {
    const origin = originOf(node, evaluation);
    if (!isSteady) return select(origin, evaluation).includes(node);
    return evaluation.remember(select, origin, () => new Set(select(origin, evaluation))).has(node);
  };
}

function below(outer: Test | undefined, own: Test): Test {
  return outer
    ? (node, evaluation) =>
        own(node, evaluation) && node._parent !== undefined && outer(node._parent, evaluation)
    : own;
}

function atOrAbove(test: Test): Test {
  return (start, evaluation) => {
    for (let node: XPathNode | undefined = start; node; node = node._parent)
      if (test(node, evaluation)) return true;
    return false;
  };
}
