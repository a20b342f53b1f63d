import { messageOf, quote } from "@holdall/core/internal/errors";
import {
  Compiler,
  asBoolean,
  asText,
  parseXPath,
  type Call,
  type Compiled,
  type Expression,
  type Run,
  type Value,
} from "@holdall/xpath/internal";
import { LIBRARY } from "../functions/library.js";
import { Pattern } from "../matching/pattern.js";
import type { XslElement } from "../modules/xsl-element.js";
import type { Machine } from "../running/machine.js";
import { attempted, followed } from "../running/scout.js";
import { XsltError } from "../xslt-error.js";
import type { Program } from "./program.js";

export interface Local {
  readonly name: string;
  readonly slot: number;
  readonly type: Compiled["type"];
}

/** An expression in braces, a doubled brace, other text, or a brace that is none of these. */
const TEMPLATE_PART = /(\{\{|\}\})|\{((?:[^}"']|"[^"]*"|'[^']*')*)\}|([^{}]+)|[{}]/g;

/** Compiles what stands in the attributes of one element. */
export class Expressions {
  readonly #compiler: Compiler;
  #documentCalls = 0;

  constructor(
    private readonly element: XslElement,
    private readonly program: Program,
    private readonly locals: readonly Local[],
  ) {
    this.#compiler = new Compiler({
      namespace: (prefix) => (prefix === "" ? "" : element.uriOf(prefix)),
      variable: (name) => this.#variable(name),
      call: (call, args) => this.#call(call, args),
      predicate: (compile) => this.#predicate(compile),
    });
  }

  expression(text: string): Compiled {
    try {
      const callsBefore = this.#documentCalls;
      const compiled = this.#compiler.compile(this.#parse(text));
      if (this.#documentCalls === callsBefore) return compiled;
      const { run, first, exists } = compiled;
      return {
        ...compiled,
        run: followed(run),
        first: first && followed(first),
        exists: exists && followed(exists),
      };
    } catch (error) {
      const failure = this.#explain(error, text);
      if (this.element.isForwardsCompatible) return failsWhenRun(failure.reason);
      throw failure;
    }
  }

  pattern(text: string): Pattern {
    try {
      const callsBefore = this.#documentCalls;
      return new Pattern(this.#parse(text), this.#compiler, (matches) =>
        this.#documentCalls === callsBefore ? matches : followed(matches),
      );
    } catch (error) {
      throw this.#explain(error, text);
    }
  }

  /** An attribute value template. One without expressions is given as its text. */
  template(text: string): string | Run<string> {
    const parts = [...text.matchAll(TEMPLATE_PART)].map(([, doubled, expression, plain]) =>
      expression === undefined
        ? (doubled?.[0] ??
          plain ??
          this.element.fail(`a brace in ${quote(text)} has no partner; as text, write it twice`))
        : asText(this.expression(expression)),
    );
    return joinTexts(parts);
  }

  /** For an attribute that is a template and may be absent. */
  optional(name: string, fallback = ""): Run<string> {
    const text = this.element.get(name);
    return asRun(text === undefined ? fallback : this.template(text));
  }

  #parse(text: string): Expression {
    const { parsed } = this.program;
    if (!parsed.has(text)) parsed.set(text, parseXPath(text));
    return parsed.get(text)!;
  }

  #predicate(compile: () => Compiled): Compiled {
    const callsBefore = this.#documentCalls;
    const compiled = compile();
    if (this.#documentCalls === callsBefore) return compiled;
    return compiled.type === "number" || compiled.type === "any"
      ? { type: compiled.type, run: attempted<Value>(compiled.run, NaN) }
      : { type: "boolean", run: attempted(asBoolean(compiled), false) };
  }

  #variable(spelled: string): Compiled {
    const name = this.element.expand(spelled);
    const local = this.locals.findLast((candidate) => candidate.name === name);
    if (local) return readSlot(local.slot, local.type);
    const index = this.program.globalIndexes.get(name);
    if (index === undefined) return failsWhenRun(`the variable $${spelled} is not declared`);
    return { type: "any", isSteady: true, run: (_, machine) => (machine as Machine).global(index) };
  }

  #call({ name }: Call, args: readonly Compiled[]): Compiled {
    const definition = LIBRARY.get(this.element.expand(name));
    if (!definition && name.includes(":"))
      return failsWhenRun(`the extension function ${name}() is not available`);
    const [least, most] = definition?.takes ?? [];
    if (!definition || args.length < least! || args.length > most!) {
      const reason = definition
        ? `${name}() cannot take ${args.length} argument${args.length === 1 ? "" : "s"}`
        : `XSLT 1.0 has no function ${name}()`;
      if (this.element.isForwardsCompatible) return failsWhenRun(reason);
      throw new Error(reason);
    }
    if (name === "document") this.#documentCalls++;
    const site = { element: this.element, stylesheet: this.program };
    return {
      type: definition.type,
      isSteady: !definition.varies,
      run: (node, machine) =>
        definition.run(
          args.map(({ run }) => run(node, machine)),
          machine as Machine,
          node,
          site,
        ),
    };
  }

  #explain(error: unknown, text: string): XsltError {
    const reason =
      error instanceof XsltError ? error.reason : messageOf(error).replace(/^XP\w{6}: /, "");
    return new XsltError(`in ${quote(text)}: ${reason}`, this.element.place, { cause: error });
  }
}

export function readSlot(slot: number, type: Compiled["type"]): Compiled {
  return { type, run: (_, machine) => (machine as Machine).locals[slot] as Value };
}

export function asRun(text: string | Run<string>): Run<string> {
  return typeof text === "string" ? () => text : text;
}

export function joinTexts(parts: readonly (string | Run<string>)[]): string | Run<string> {
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  const runs = parts.map(asRun);
  return runs.length === 1
    ? runs[0]
    : (node, machine) => runs.reduce((text, run) => text + run(node, machine), "");
}

function failsWhenRun(reason: string): Compiled {
  return {
    type: "any",
    run() {
      throw new Error(reason);
    },
  };
}
