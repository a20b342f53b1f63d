// Loads late, with the first expression.
import { intern } from "@holdall/xml/internal";
import { XPathSyntaxError, tokenize, type Token } from "./lexer.js";
import { AXES, type Axis, type Call, type Expression, type NodeTest, type Step } from "./syntax.js";

export { XPathSyntaxError };

/** The least and the most arguments of each. */
export const CORE_FUNCTIONS: ReadonlyMap<string, readonly [number, number]> =
  /* @__PURE__ */ listFunctions([
    ["last position true false", 0, 0],
    ["local-name namespace-uri name string string-length normalize-space number", 0, 1],
    ["count id boolean not lang sum floor ceiling round", 1, 1],
    ["starts-with contains substring-before substring-after", 2, 2],
    ["substring", 2, 3],
    ["translate", 3, 3],
    ["concat", 2, Infinity],
  ]);

/** From the loosest to the tightest. A minus sign stands before the last. */
const LEVELS = [
  ["or"],
  ["and"],
  ["=", "!="],
  ["<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "div", "mod"],
  ["|"],
];
const NODE_TYPES = ["node", "text", "comment", "processing-instruction"];
const ANY_NODE: NodeTest = { type: "node" };
const ANY_DEPTH: Step = {
  axis: "descendant-or-self",
  test: ANY_NODE,
  predicates: [],
  isAbbreviated: true,
};

function listFunctions(
  groups: [names: string, least: number, most: number][],
): Map<string, [number, number]> {
  return new Map(
    groups.flatMap(([names, ...counts]) => names.split(" ").map((name) => [name, counts])),
  );
}

/** `calls` is given every function call. */
export function parseXPath(expression: string, calls: Call[] = []): Expression {
  return new Parser(expression, calls).parse();
}

class Parser {
  readonly #tokens: Token[];
  #index = 0;

  constructor(
    private readonly expression: string,
    private readonly calls: Call[],
  ) {
    this.#tokens = tokenize(expression);
  }

  parse(): Expression {
    const whole = this.#level(0);
    return this.#peek().kind === "end" ? whole : this.#fail("an operator");
  }

  #level(level: number): Expression {
    if (level === LEVELS.length) return this.#pathExpr();
    if (level === LEVELS.length - 1 && this.#take("-"))
      return { type: "negation", operand: this.#level(level) };
    const operands = [this.#level(level + 1)];
    const operators: string[] = [];
    while (LEVELS[level].includes(this.#peek().text)) {
      operators.push(this.#next().text);
      operands.push(this.#level(level + 1));
    }
    return operators.length > 0 ? { type: "chain", operators, operands } : operands[0];
  }

  #pathExpr(): Expression {
    const primary = this.#primaryExpr();
    if (primary) {
      const predicates = this.#predicates();
      const start: Expression =
        predicates.length > 0 ? { type: "filter", primary, predicates } : primary;
      const steps = this.#moreSteps([]);
      return steps.length > 0 ? { type: "path", start, steps } : start;
    }
    if (!this.#peek().text.startsWith("/"))
      return {
        type: "path",
        start: "context",
        steps: this.#moreSteps([this.#step("an expression")]),
      };
    const after = this.#peek(1);
    const isRootAlone = after.kind !== "name" && !/^[*@.]\.?$/.test(after.text) && this.#take("/");
    return { type: "path", start: "root", steps: isRootAlone ? [] : this.#moreSteps([]) };
  }

  #primaryExpr(): Expression | undefined {
    const { kind, text, position } = this.#peek();
    if (this.#take("(")) return this.#closed(this.#level(0), ")");
    const isCall =
      kind === "name" &&
      this.#peek(1).text === "(" &&
      !NODE_TYPES.includes(text) &&
      !text.endsWith("*");
    if (!isCall && kind !== "number" && kind !== "literal" && kind !== "variable") return undefined;
    this.#next();
    if (kind === "variable") return { type: "variable", name: text.slice(1) };
    if (!isCall)
      return {
        type: "literal",
        value: kind === "number" ? Number(text) : intern(text.slice(1, -1)),
      };

    this.#next();
    const args: Expression[] = [];
    if (this.#peek().text !== ")")
      do args.push(this.#level(0));
      while (this.#take(","));
    const call = this.#closed<Call>({ type: "call", name: text, args, position }, ")");
    const [least, most] = CORE_FUNCTIONS.get(text) ?? [0, Infinity];
    if (args.length < least || args.length > most)
      throw new XPathSyntaxError(
        `${text}() cannot take ${args.length} argument${args.length === 1 ? "" : "s"}`,
        this.expression,
        position,
        "XPST0017",
      );
    this.calls.push(call);
    return call;
  }

  #moreSteps(steps: Step[]): Step[] {
    for (;;) {
      if (this.#take("//")) steps.push(ANY_DEPTH);
      else if (!this.#take("/")) return steps;
      steps.push(this.#step("a step"));
    }
  }

  #step(what: string): Step {
    if (this.#take(".")) return { axis: "self", test: ANY_NODE, predicates: [] };
    if (this.#take("..")) return { axis: "parent", test: ANY_NODE, predicates: [] };
    let axis: Axis | undefined = this.#take("@") ? "attribute" : undefined;
    if (!axis && this.#peek(1).text === "::") {
      axis = AXES.find((name) => this.#take(name)) ?? this.#fail("an axis");
      this.#next();
    }
    return {
      axis: axis ?? "child",
      test: this.#nodeTest(axis ? "a name" : what),
      predicates: this.#predicates(),
    };
  }

  #nodeTest(what: string): NodeTest {
    if (this.#take("*")) return { type: "name" };
    const { kind, text } = this.#peek();
    if (kind !== "name") this.#fail(what);
    this.#next();
    if (NODE_TYPES.includes(text) && this.#take("(")) {
      const hasTarget = text === "processing-instruction" && this.#peek().kind === "literal";
      return this.#closed(
        {
          type: text as NodeTest["type"],
          localName: hasTarget ? this.#next().text.slice(1, -1) : undefined,
        },
        ")",
      );
    }
    const [localName, prefix = ""] = text.split(":").reverse();
    return { type: "name", prefix, localName: localName === "*" ? undefined : intern(localName) };
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#take("[")) predicates.push(this.#closed(this.#level(0), "]"));
    return predicates;
  }

  #closed<T>(inner: T, closer: string): T {
    return this.#take(closer) ? inner : this.#fail(`"${closer}"`);
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#index + ahead] ?? this.#tokens.at(-1)!;
  }

  #next(): Token {
    return this.#tokens[this.#index++];
  }

  #take(text: string): boolean {
    return this.#peek().text === text && ++this.#index > 0;
  }

  #fail(expected: string): never {
    throw new XPathSyntaxError(`expected ${expected}`, this.expression, this.#peek().position);
  }
}
