// Loads late, with the first expression.
import { findNamespace } from "@holdall/loader-tree/internal";
import {
  asBoolean,
  asFirst,
  asNodes,
  asNumber,
  asText,
  type Compiled,
  type Run,
} from "./compiled.js";
import { Compiler } from "./compiler.js";
import { Evaluation } from "./evaluation.js";
import { CORE_FUNCTIONS, XPathSyntaxError, parseXPath } from "./grammar/parser.js";
import type { Call, Expression } from "./grammar/syntax.js";
import type { XPathNode } from "./nodes.js";
import {
  admitNode,
  admitValue,
  releaseNodes,
  releaseValue,
  type XPathValue,
} from "./outside-values.js";
import type { Value } from "./values.js";

/** The parameters are the caller's word for what the expression passes; a node-set comes as an array. */
export type XPathFunction = (...args: never[]) => XPathValue;

export interface XPathOptions {
  /** Adds to the document's own prefixes. The prefix "" is for unprefixed element names. */
  namespaces?: Readonly<Record<string, string>> | undefined;
  /** By name as it is written, with any prefix. */
  functions?: Readonly<Record<string, XPathFunction>> | undefined;
}

export type XPathVariables = Readonly<Record<string, XPathValue>>;

const FORMS = {
  evaluate:
    ({ run }: Compiled): Run<ReturnType<typeof releaseValue>> =>
    (node, evaluation) =>
      releaseValue(run(node, evaluation)),
  nodes(compiled: Compiled): Run<XPathNode[]> {
    const run = asNodes(compiled);
    return (node, evaluation) => releaseNodes(run(node, evaluation));
  },
  first(compiled: Compiled): Run<XPathNode | undefined> {
    const [first, all] = [asFirst(compiled), FORMS.nodes(compiled)];
    return (node, evaluation) => {
      const found = first(node, evaluation);
      return found && (releaseNodes([found])[0] ?? all(node, evaluation)[0]);
    };
  },
  string: asText,
  number: asNumber,
  boolean: asBoolean,
};

export type Form = keyof typeof FORMS;

class QueryEvaluation extends Evaluation {
  readonly values: Value[] = [];
}

/** The closures for one meaning of the prefixes. */
interface Program {
  readonly bindings: readonly (readonly [prefix: string, uri: string])[];
  readonly variables: readonly string[];
  readonly compiled: Compiled;
  readonly forms: Partial<Record<Form, Run<unknown>>>;
}

/** An expression that is parsed once. Its closures are made again only for a document whose prefixes differ. */
export class Query {
  readonly #syntax: Expression;
  readonly #namespaces: ReadonlyMap<string, string>;
  readonly #functions: ReadonlyMap<string, XPathFunction>;
  #program: Program | undefined;

  constructor(expression: string, { namespaces = {}, functions = {} }: XPathOptions) {
    const calls: Call[] = [];
    this.#syntax = parseXPath(expression, calls);
    this.#namespaces = new Map(Object.entries(namespaces));
    this.#functions = new Map(Object.entries(functions));
    const unknown = calls.find(
      ({ name }) => !CORE_FUNCTIONS.has(name) && !this.#functions.has(name),
    );
    if (unknown)
      throw new XPathSyntaxError(
        `XPath 1.0 has no function ${unknown.name}()`,
        expression,
        unknown.position,
        "XPST0017",
      );
  }

  run(form: Form, context: XPathNode, variables: XPathVariables): unknown {
    const evaluation = new QueryEvaluation();
    const node = admitNode(context, evaluation, "the context");
    const anchor = node.kind === "namespace" ? node.parent : node;
    if (!this.#program?.bindings.every(([prefix, uri]) => findNamespace(anchor, prefix) === uri))
      this.#program = this.#compile(anchor);
    const { compiled, forms, variables: names } = this.#program;
    for (const name of names) {
      if (!Object.hasOwn(variables, name))
        throw new Error(`XPST0008: the variable $${name} is not given`);
      evaluation.values.push(admitValue(variables[name], evaluation, `the variable $${name}`));
    }
    return (forms[form] ??= FORMS[form](compiled))(node, evaluation);
  }

  #compile(context: Exclude<XPathNode, { kind: "namespace" }>): Program {
    const bindings = new Map<string, string>();
    const variables: string[] = [];
    const compiled = new Compiler({
      namespace: (prefix) => {
        if (!this.#namespaces.has(prefix) && !bindings.has(prefix))
          bindings.set(prefix, findNamespace(context, prefix));
        const uri = this.#namespaces.get(prefix) ?? bindings.get(prefix)!;
        if (uri === "" && prefix !== "")
          throw new Error(`XPST0081: the prefix ${prefix} is not known.`);
        return uri;
      },
      variable(name) {
        const slot = variables.includes(name) ? variables.indexOf(name) : variables.push(name) - 1;
        return {
          type: "any",
          isSteady: true,
          run: (_, evaluation) => (evaluation as QueryEvaluation).values[slot],
        };
      },
      call: ({ name }, args) => {
        const apply = this.#functions.get(name) as (...args: XPathValue[]) => XPathValue;
        const what = `the result of ${name}()`;
        return {
          type: "any",
          run: (node, evaluation) =>
            admitValue(
              apply(...args.map(({ run }) => releaseValue(run(node, evaluation)))),
              evaluation,
              what,
            ),
        };
      },
    }).compile(this.#syntax);
    return { bindings: [...bindings], variables, compiled, forms: {} };
  }
}
