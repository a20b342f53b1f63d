import { XPathError } from "@holdall/loader-tree";
import type { XPathNode } from "./nodes.js";
import { Query, type Form, type XPathOptions, type XPathVariables } from "./query.js";

/** An XPath 1.0 expression, compiled once. Pass users' text in `variables`. Any failure is an `XPathError`. */
export class XPath {
  readonly expression: string;
  readonly #query: Query;

  constructor(expression: string, options: XPathOptions = {}) {
    this.expression = expression;
    try {
      this.#query = new Query(expression, options);
    } catch (error) {
      throw new XPathError(String(expression), error);
    }
  }

  /** In document order. `T` is the caller's word for what the expression selects; it is not checked. */
  nodes<T extends XPathNode = XPathNode>(context: XPathNode, variables?: XPathVariables): T[] {
    return this.#run("nodes", context, variables) as T[];
  }

  first<T extends XPathNode = XPathNode>(
    context: XPathNode,
    variables?: XPathVariables,
  ): T | undefined {
    return this.#run("first", context, variables) as T | undefined;
  }

  string(context: XPathNode, variables?: XPathVariables): string {
    return this.#run("string", context, variables) as string;
  }

  number(context: XPathNode, variables?: XPathVariables): number {
    return this.#run("number", context, variables) as number;
  }

  boolean(context: XPathNode, variables?: XPathVariables): boolean {
    return this.#run("boolean", context, variables) as boolean;
  }

  /** Whatever the expression gives, unconverted. */
  evaluate(
    context: XPathNode,
    variables?: XPathVariables,
  ): string | number | boolean | XPathNode[] {
    return this.#run("evaluate", context, variables) as string | number | boolean | XPathNode[];
  }

  #run(form: Form, context: XPathNode, variables: XPathVariables = {}): unknown {
    try {
      return this.#query.run(form, context, variables);
    } catch (error) {
      throw new XPathError(this.expression, error);
    }
  }
}
