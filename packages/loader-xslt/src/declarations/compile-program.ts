import { quote } from "@holdall/core/internal/errors";
import type { XmlCatalog, XmlPlace } from "@holdall/xml";
import { toNumber } from "@holdall/xpath/internal";
import { Assembler, type Instruction } from "../compiling/assembler.js";
import { Expressions } from "../compiling/expressions.js";
import { Program } from "../compiling/program.js";
import { useAttributeSets } from "../instructions/construction.js";
import { INSTRUCTIONS, compileElement } from "../instructions/dispatch.js";
import { compileApplication, compileTemplate, modeNameOf } from "../instructions/templates.js";
import { Key } from "../matching/key.js";
import type { Declaration } from "../modules/gather.js";
import { splitList, type XslElement } from "../modules/xsl-element.js";
import { Routine } from "../running/machine.js";
import { attempted } from "../running/scout.js";
import { declareAlias, declareDecimalFormat, declareOutput, declareSpace } from "./settings.js";

/** `declarations` go from the weakest to the strongest, so that a later one may replace an earlier. */
export function compileProgram(
  declarations: readonly Declaration[],
  catalog: XmlCatalog,
  start: XmlPlace,
): Program {
  const program = new Program(catalog, Object.keys(INSTRUCTIONS));
  const compiler = new ProgramCompiler(program);
  for (const declaration of declarations) compiler.declare(declaration);
  compiler.finish(start);
  return program;
}

class ProgramCompiler {
  /** Code is compiled once all names are known. */
  readonly #later: (() => void)[] = [];
  /** The precedence of each global variable and named template so far. */
  readonly #claims = new Map<string, number>();
  readonly #setUses = new Map<string, { element: XslElement; used: string }[]>();

  constructor(private readonly program: Program) {}

  declare(declaration: Declaration): void {
    const { element } = declaration;
    switch (element.kind) {
      case undefined:
        return this.#addRules(declaration, "/", this.#routine(element, compileElement));
      case "template":
        return this.#template(declaration);
      case "variable":
      case "param":
        return this.#global(declaration);
      case "key":
        return this.#key(element);
      case "attribute-set":
        return this.#attributeSet(element);
      case "output":
        return declareOutput(declaration, this.program);
      case "strip-space":
      case "preserve-space":
        return declareSpace(declaration, this.program);
      case "namespace-alias":
        return declareAlias(declaration, this.program);
      case "decimal-format":
        return declareDecimalFormat(declaration, this.program);
      default:
        if (!element.isForwardsCompatible)
          element.fail(
            `<${element.node.name}> cannot stand at the top level of an XSLT 1.0 stylesheet`,
          );
    }
  }

  finish(start: XmlPlace): void {
    const { program } = this;
    for (const compile of this.#later) compile();
    this.#refuseSetCycles();
    program.parsed.clear();

    const code = new Assembler(program, program.main, start, compileElement);
    for (const index of program.globals.keys()) code.emit((machine) => void machine.global(index));
    compileApplication(code, "", ({ node }) => [node], []);
    code.finish();
  }

  #routine(element: XslElement, compile: Instruction): Routine {
    const routine = new Routine();
    this.#later.push(() => {
      const code = new Assembler(this.program, routine, element.place, compileElement);
      compile(element, code);
      code.finish();
    });
    return routine;
  }

  #claim({ element, precedence }: Declaration, what: string): string {
    const name = element.expand(element.require("name"));
    if (this.#claims.get(`${what} ${name}`) === precedence)
      element.fail(`there is another ${what} named ${quote(element.require("name"))}`);
    this.#claims.set(`${what} ${name}`, precedence);
    return name;
  }

  #template(declaration: Declaration): void {
    const element = declaration.element.allow("match name priority mode");
    const routine = this.#routine(element, compileTemplate);
    const match =
      element.get("name") === undefined ? element.require("match") : element.get("match");
    if (element.get("name") !== undefined)
      this.program.namedTemplates.set(this.#claim(declaration, "template"), routine);
    if (match !== undefined) this.#addRules(declaration, match, routine);
  }

  #addRules(
    { element, precedence, lowestImported }: Declaration,
    match: string,
    routine: Routine,
  ): void {
    const [mode, given] = element.kind
      ? [modeNameOf(element, element.get("mode")), element.get("priority")]
      : [""];
    const priority = given === undefined ? undefined : toNumber(given);
    if (Number.isNaN(priority) && !element.isForwardsCompatible)
      element.fail("the priority must be a number");
    this.#later.push(() => {
      for (const side of new Expressions(element, this.program, []).pattern(match).alternatives)
        this.program.mode(mode).add({
          ...side,
          priority: Number.isFinite(priority) ? priority! : side.priority,
          routine,
          mode,
          precedence,
          lowestImported,
        });
    });
  }

  #global(declaration: Declaration): void {
    const { element } = declaration;
    const { globals, globalIndexes } = this.program;
    const name = this.#claim(declaration, "variable");
    const index = globalIndexes.get(name) ?? globals.length;
    const routine = this.#routine(element, (_, code) => {
      const { run } = code.value(element);
      code.emit((machine) => void (machine.globalValues[index] = run(machine.node, machine)));
    });
    globalIndexes.set(name, index);
    globals[index] = { name, routine, isParam: element.kind === "param" };
  }

  #key(element: XslElement): void {
    const { keys } = this.program;
    const name = element.expand(element.allow("name match use").require("name"));
    const key = keys.get(name) ?? new Key(name);
    keys.set(name, key);
    this.#later.push(() => {
      const expressions = new Expressions(element, this.program, []);
      key.definitions.push({
        match: expressions.pattern(element.require("match")),
        use: attempted(expressions.expression(element.require("use")).run, ""),
      });
    });
  }

  #attributeSet(element: XslElement): void {
    const { attributeSets } = this.program;
    const name = element.expand(element.allow("name use-attribute-sets").require("name"));
    const uses = element.get("use-attribute-sets");
    const routine = this.#routine(element, (_, code) => {
      useAttributeSets(element, uses, code);
      code.body(element.childrenOf("attribute"));
    });
    attributeSets.set(name, [...(attributeSets.get(name) ?? []), routine]);
    this.#setUses.set(name, [
      ...(this.#setUses.get(name) ?? []),
      ...splitList(uses).map((used) => ({ element, used: element.expand(used) })),
    ]);
  }

  #refuseSetCycles(): void {
    const states = new Map<string, "open" | "done">();
    const visit = (name: string): void => {
      states.set(name, "open");
      for (const { element, used } of this.#setUses.get(name) ?? []) {
        if (states.get(used) === "open") element.fail(`the attribute set ${used} uses itself`);
        if (!states.has(used)) visit(used);
      }
      states.set(name, "done");
    };
    for (const name of this.#setUses.keys()) if (!states.has(name)) visit(name);
  }
}
