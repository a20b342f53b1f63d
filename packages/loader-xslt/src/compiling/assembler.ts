import type { XmlPlace } from "@holdall/xml";
import { asText, toText, type Compiled, type Run } from "@holdall/xpath/internal";
import type { XslElement } from "../modules/xsl-element.js";
import type { Machine, Op, Routine } from "../running/machine.js";
import { Expressions, asRun, joinTexts, readSlot, type Local } from "./expressions.js";
import type { Program } from "./program.js";

export type Child = XslElement | string;
export type Instruction = (element: XslElement, code: Assembler) => void;
export type InstructionTable = Readonly<Record<string, Instruction>>;

/** Where a jump leads. It is set once the code in between has been emitted. */
export interface Label {
  target: number;
}

/** Emits the ops of one routine, and knows which variables are in scope. */
export class Assembler {
  readonly #locals: Local[] = [];
  #nextSlot = 0;

  /** Ops get `place`, which follows the instruction that is being compiled. */
  constructor(
    readonly program: Program,
    readonly routine: Routine,
    public place: XmlPlace,
    private readonly compileElement: Instruction,
  ) {}

  emit(op: Op): void {
    this.routine.ops.push(op);
    this.routine.places.push(this.place);
  }

  /** Without `label`, gives one that leads here. */
  mark(label: Label = { target: 0 }): Label {
    label.target = this.routine.ops.length;
    return label;
  }

  jump(label: Label): void {
    this.emit((machine) => void (machine.frame.next = label.target));
  }

  jumpUnless(test: Run<boolean>): Label {
    const label = { target: 0 };
    this.emit((machine) => {
      if (!test(machine.node, machine)) machine.frame.next = label.target;
    });
    return label;
  }

  finish(): void {
    this.emit((machine) => machine.leave());
  }

  /** It is free again when the enclosing body ends. */
  newSlot(): number {
    this.routine.slotCount = Math.max(this.routine.slotCount, this.#nextSlot + 1);
    return this.#nextSlot++;
  }

  declare(element: XslElement, slot: number, type: Compiled["type"]): string {
    const name = element.expand(element.require("name"));
    if (!element.isForwardsCompatible && this.#locals.some((local) => local.name === name))
      element.fail(`the variable $${element.get("name")} is already declared in this template`);
    this.#locals.push({ name, slot, type });
    return name;
  }

  in(element: XslElement): Expressions {
    return new Expressions(element, this.program, this.#locals);
  }

  at(element: XslElement, compile: Instruction): void {
    const outer = this.place;
    this.place = element.place;
    compile(element, this);
    this.place = outer;
  }

  body(children: readonly Child[]): void {
    const [localCount, nextSlot] = [this.#locals.length, this.#nextSlot];
    for (const child of children) {
      if (typeof child === "string") this.emit((machine) => void machine.output.addText(child));
      else this.at(child, this.compileElement);
    }
    this.#locals.length = localCount;
    this.#nextSlot = nextSlot;
  }

  /** The value of a variable or parameter. A body is emitted here, and what this gives then reads its result. */
  value(element: XslElement): Compiled {
    const select = element.allow("name select").get("select");
    const { children } = element;
    if (select !== undefined && children.length > 0)
      element.fail(`<${element.node.name}> cannot have both select and content`);
    if (select !== undefined) return withinAllowance(this.in(element).expression(select));
    if (children.length === 0) return { type: "string", run: () => "" };
    const plain = this.#plainText(element, children);
    if (plain)
      return {
        type: "any",
        run: (node, machine) => (machine as Machine).newTree().addText(plain(node, machine)),
      };
    return this.#fragment(children);
  }

  /** The text that an element's content gives. */
  text(element: XslElement): Run<string> {
    const { children } = element;
    const plain = this.#plainText(element, children);
    if (plain) return plain;
    const { run } = this.#fragment(children);
    return (node, machine) => toText(run(node, machine));
  }

  #fragment(children: readonly Child[]): Compiled {
    const slot = this.newSlot();
    this.emit((machine) => machine.startFragment());
    this.body(children);
    this.emit((machine) => void (machine.locals[slot] = machine.endFragment()));
    return readSlot(slot, "any");
  }

  /** Content that is only text and `xsl:value-of` needs no ops of its own. On one line, its faults have the right place too. */
  #plainText({ place }: XslElement, children: readonly Child[]): Run<string> | undefined {
    const isPlain = (child: Child): boolean =>
      typeof child === "string" ||
      (child.kind === "value-of" &&
        child.attributes.length === 1 &&
        child.place.line === place.line);
    if (!children.every(isPlain)) return undefined;
    return asRun(
      joinTexts(
        children.map((child) =>
          typeof child === "string"
            ? child
            : asText(this.in(child).expression(child.require("select"))),
        ),
      ),
    );
  }
}

/** A string that is computed counts against the limit, as a fragment does. */
function withinAllowance(compiled: Compiled): Compiled {
  const { type, run, constant } = compiled;
  if (type !== "string" || constant !== undefined) return compiled;
  return {
    type,
    run(node, machine) {
      const text = run(node, machine) as string;
      const { allowance } = (machine as Machine).surroundings;
      if (text.length > allowance.size) allowance.exceed(text.length);
      return text;
    },
  };
}
