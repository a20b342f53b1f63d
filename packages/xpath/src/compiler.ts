import { intern } from "@holdall/xml/internal";
import { asFirst, asNodes, asNumber, type Compiled, type Run } from "./compiled.js";
import { FUNCTIONS } from "./functions.js";
import type { Call, Expression, NodeTest, Path, Step } from "./grammar/syntax.js";
import { attributeValue } from "./nodes.js";
import { compileChain } from "./operators.js";
import { compilePredicate, type Predicate } from "./predicates.js";
import { SiblingPositions } from "./sibling-positions.js";
import { CompiledStep, Want } from "./step.js";
import { NO_NODES, type NodeSet } from "./values.js";

/** What the names in an expression mean. */
export interface Names {
  /** The prefix "" is asked for elements alone. */
  namespace(prefix: string): string;
  variable(name: string): Compiled;
  /** For any but the core functions. */
  call(call: Call, args: readonly Compiled[]): Compiled;
  /** Stands around the compiling of each predicate. */
  predicate?(compile: () => Compiled): Compiled;
}

type PathStep = CompiledStep | SiblingPositions;

const SELF: Compiled = { type: "nodes", run: (node) => [node], first: (node) => node };

/** Turns syntax into closures. */
export class Compiler {
  /** Counts the variables and outside functions that are not steady. */
  unknowns = 0;

  constructor(private readonly names: Names) {}

  compile(syntax: Expression): Compiled {
    switch (syntax.type) {
      case "literal": {
        const { value } = syntax;
        return {
          type: typeof value === "string" ? "string" : "number",
          run: () => value,
          constant: value,
        };
      }
      case "variable":
        return this.#fromOutside(this.names.variable(syntax.name));
      case "negation": {
        const operand = asNumber(this.compile(syntax.operand));
        return { type: "number", run: (node, evaluation) => -operand(node, evaluation) };
      }
      case "chain":
        return compileChain(
          syntax.operators,
          syntax.operands.map((operand) => this.compile(operand)),
        );
      case "call":
        return this.#call(syntax);
      case "filter":
        return this.#filter(this.compile(syntax.primary), this.#predicates(syntax.predicates));
      case "path":
        return this.#path(syntax);
    }
  }

  step({ axis, test, predicates }: Step, isFromFlat = false): CompiledStep {
    return new CompiledStep(
      axis,
      test,
      this.#uriOf(axis, test),
      this.#predicates(predicates),
      isFromFlat,
    );
  }

  #call(call: Call): Compiled {
    const args = call.args.map((arg) => this.compile(arg));
    if (Object.hasOwn(FUNCTIONS, call.name))
      return FUNCTIONS[call.name](args.length > 0 ? args : [SELF]);
    return this.#fromOutside(this.names.call(call, args));
  }

  #fromOutside(compiled: Compiled): Compiled {
    if (!compiled.isSteady) this.unknowns++;
    return compiled;
  }

  #predicates(predicates: readonly Expression[]): Predicate[] {
    return predicates.map((predicate) => {
      const compile = (): Compiled => this.compile(predicate);
      return compilePredicate(predicate, this.names.predicate?.(compile) ?? compile());
    });
  }

  #filter(primary: Compiled, predicates: readonly Predicate[]): Compiled {
    const first = asFirst(primary);
    const needsOne = predicates[0].limit === 1 && primary.first;
    const start: Run<NodeSet> = needsOne
      ? (node, evaluation) => [first(node, evaluation) ?? []].flat()
      : asNodes(primary);
    return {
      type: "nodes",
      run(node, evaluation) {
        let nodes = start(node, evaluation);
        for (const predicate of predicates) nodes = predicate.apply(nodes, evaluation);
        return nodes;
      },
    };
  }

  #path({ start, steps: written }: Path): Compiled {
    const unknownsBefore = this.unknowns;
    const origins = typeof start === "object" ? asNodes(this.compile(start)) : undefined;
    const steps = this.#steps(written, !origins);
    const last = steps.length - 1;
    if (last < 0 && origins) return { type: "nodes", run: origins };
    if (last < 0 && start === "context") return SELF;

    const follow =
      (want: Want): Run<NodeSet> =>
      (node, evaluation) => {
        const origin = start === "root" ? evaluation.rootOf(node) : node;
        if (last < 0) return [origin];
        const firstWant = last === 0 ? want : Want.All;
        let nodes = origins
          ? steps[0].fromMany(origins(node, evaluation), evaluation, firstWant)
          : steps[0].fromOne(origin, evaluation, firstWant);
        for (let index = 1; index <= last; index++)
          nodes = steps[index].fromMany(nodes, evaluation, index === last ? want : Want.All);
        return nodes;
      };
    const isConstant = start === "root" && last >= 0 && this.unknowns === unknownsBefore;
    const [run, first, any] = [Want.All, Want.First, Want.Any].map((want) =>
      isConstant ? oncePerTree(follow(want)) : follow(want),
    );
    const general: Compiled = {
      type: "nodes",
      run,
      first: (node, evaluation) => first(node, evaluation).at(0),
      exists: (node, evaluation) => any(node, evaluation).length > 0,
    };
    const [only] = steps;
    return start === "context" && last === 0 && only instanceof CompiledStep
      ? withShortcuts(general, only)
      : general;
  }

  #steps(written: readonly Step[], isFromOne: boolean): PathStep[] {
    const steps: PathStep[] = [];
    let isFlat = isFromOne;
    const add = (step: PathStep): void => {
      isFromOne &&= step.axis === "self" || step.axis === "parent";
      isFlat = isFromOne || (isFlat && /^(?:self|child)$/.test(step.axis));
      steps.push(step);
    };
    let isAtAnyDepth = false;
    for (const { axis, test, predicates: syntax, isAbbreviated } of written) {
      if (isAbbreviated) isAtAnyDepth = true;
      if (
        isAbbreviated ||
        (axis === "self" && test.type === "node" && syntax.length === 0 && !isAtAnyDepth)
      )
        continue;
      const [uri, predicates] = [this.#uriOf(axis, test), this.#predicates(syntax)];
      if (isAtAnyDepth && axis === "child") {
        add(descendantStep(test, uri, predicates, isFlat));
      } else {
        if (isAtAnyDepth) add(anyDepthStep(axis, isFlat));
        add(new CompiledStep(axis, test, uri, predicates, isFlat));
      }
      isAtAnyDepth = false;
    }
    return steps;
  }

  #uriOf(axis: Step["axis"], { prefix }: NodeTest): string | undefined {
    if (prefix === undefined) return undefined;
    return prefix === "" && (axis === "attribute" || axis === "namespace")
      ? ""
      : intern(this.names.namespace(prefix));
  }
}

/** `//a` is `descendant::a`, except that positions count among siblings. */
function descendantStep(
  test: NodeTest,
  uri: string | undefined,
  predicates: readonly Predicate[],
  isFlat: boolean,
): PathStep {
  const count = predicates.findIndex((predicate) => !predicate.test);
  if (count < 0) return new CompiledStep("descendant", test, uri, predicates, isFlat);
  const search = new CompiledStep("descendant", test, uri, predicates.slice(0, count), isFlat);
  return new SiblingPositions(search, predicates.slice(count));
}

function anyDepthStep(nextAxis: Step["axis"], isFlat: boolean): CompiledStep {
  const step = new CompiledStep("descendant-or-self", { type: "node" }, undefined, [], isFlat);
  if (nextAxis === "attribute") step.probe.takeOnlyParents();
  return step;
}

/** A path from the root gives the same for every node that a predicate or a template tries it on. */
function oncePerTree(run: Run<NodeSet>): Run<NodeSet> {
  return (node, evaluation) => {
    const root = evaluation.rootOf(node);
    return evaluation.remember(run, root, () => run(root, evaluation));
  };
}

/** For the commonest paths of one step, which need no array to be tested or read. */
function withShortcuts(general: Compiled, { axis, probe, positional }: CompiledStep): Compiled {
  if (positional.length > 0) return general;
  if (axis === "self")
    return { ...general, exists: (node, evaluation) => probe.accepts(node, evaluation) };
  const { kind, localName, uri, filter } = probe;
  if (kind !== "attribute" || localName === undefined || filter) return general;
  const only: Run<string | undefined> = (node) => attributeValue(node, localName, uri!);
  return {
    ...general,
    only,
    exists: (node, evaluation) => only(node, evaluation) !== undefined,
    run: (node, evaluation) =>
      only(node, evaluation) === undefined ? NO_NODES : general.run(node, evaluation),
  };
}
