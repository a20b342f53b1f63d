import { quote } from "@holdall/core/internal/errors";
import type { XPathNode } from "@holdall/xpath";
import {
  beginsText,
  isCharacterData,
  isParent,
  stringValue,
  type Run,
  type Value,
} from "@holdall/xpath/internal";
import { Assembler, type InstructionTable } from "../compiling/assembler.js";
import type { Program } from "../compiling/program.js";
import type { Mode, Rule } from "../matching/mode.js";
import type { XslElement } from "../modules/xsl-element.js";
import { Routine, type Machine } from "../running/machine.js";
import { splitLeading } from "./control.js";
import { compileSelection } from "./sorting.js";

const NOWHERE = { line: 0, column: 0 };

interface Param {
  readonly name: string;
  readonly run: Run;
}

/** An `xsl:apply-templates` in progress. */
interface Application {
  readonly nodes: readonly XPathNode[];
  readonly values: readonly Value[];
  index: number;
}

/** A parameter that was passed has its slot filled already. */
export function compileTemplate(element: XslElement, code: Assembler): void {
  const [params, body] = splitLeading(element.children, "param");
  const slots = params.map(() => code.newSlot());
  for (const [index, param] of params.entries()) {
    const [slot, skip] = [slots[index], { target: 0 }];
    code.at(param, () => {
      const hasBody = param.children.length > 0;
      if (hasBody)
        code.emit(
          (machine) =>
            void (machine.locals[slot] !== undefined && (machine.frame.next = skip.target)),
        );
      const { run } = code.value(param);
      code.emit((machine) => void (machine.locals[slot] ??= run(machine.node, machine)));
      code.mark(skip);
      code.routine.paramSlots.set(code.declare(param, slot, "any"), slot);
    });
  }
  code.body(body);
}

function compileParams(elements: readonly XslElement[], code: Assembler): Param[] {
  const params: Param[] = [];
  for (const element of elements) {
    const name = element.expand(element.require("name"));
    if (params.some((param) => param.name === name))
      element.fail(`the parameter ${element.get("name")} is passed twice`);
    code.at(element, () => params.push({ name, run: located(code.value(element).run, element) }));
  }
  return params;
}

/** Parameters are evaluated by their caller's op, which has another line. */
function located(run: Run, element: XslElement): Run {
  return (node, machine) => {
    (machine as Machine).detail = element.place;
    const value = run(node, machine);
    (machine as Machine).detail = undefined;
    return value;
  };
}

export function compileApplication(
  code: Assembler,
  modeName: string,
  select: (machine: Machine) => readonly XPathNode[],
  params: readonly Param[],
): void {
  const { program } = code;
  const mode = program.mode(modeName);
  const slot = code.newSlot();
  code.emit((machine) => {
    const values = params.map(({ run }) => run(machine.node, machine));
    machine.locals[slot] = { nodes: select(machine), values, index: 0 } satisfies Application;
  });
  code.emit((machine) => {
    const { frame } = machine;
    const application = machine.locals[slot] as Application;
    const { nodes, values } = application;
    while (application.index < nodes.length) {
      const node = (machine.node = nodes[application.index]);
      const rule = mode.find(node, machine);
      const routine = rule?.routine ?? applyBuiltIn(node, mode, modeName, program, machine);
      application.index++;
      if (!routine) continue;
      const locals = new Array<unknown>(routine.slotCount);
      for (let index = 0; index < params.length; index++) {
        const paramSlot = routine.paramSlots.get(params[index].name);
        if (paramSlot !== undefined) locals[paramSlot] = values[index];
      }
      machine.call(routine, locals, node, application.index, nodes.length, rule);
      // This op is run again when the template has ended.
      return void frame.next--;
    }
    machine.refocus();
  });
}

/** Copies text at once, and gives the routine for a node that has children. */
function applyBuiltIn(
  node: XPathNode,
  mode: Mode,
  modeName: string,
  program: Program,
  machine: Machine,
): Routine | undefined {
  if (isCharacterData(node) || node.kind === "attribute") machine.output.addText(stringValue(node));
  if (!isParent(node)) return undefined;
  if (mode.builtIn) return mode.builtIn;
  const code = new Assembler(program, new Routine(), NOWHERE, () => {});
  compileApplication(code, modeName, (running) => childrenOf(running.node), []);
  code.finish();
  return (mode.builtIn = code.routine);
}

function childrenOf(node: XPathNode): XPathNode[] {
  return isParent(node)
    ? node.content.filter((child) =>
        isCharacterData(child) ? beginsText(child) : child.kind !== "docType",
      )
    : [];
}

export const TEMPLATES: InstructionTable = {
  "apply-templates"(element, code) {
    const children = element.allow("select mode").childrenOf("sort", "with-param");
    const mode = element.get("mode");
    const select = compileSelection(
      element,
      element.get("select") ?? "node()",
      children.filter(({ kind }) => kind === "sort"),
      code,
    );
    compileApplication(
      code,
      modeNameOf(element, mode),
      select,
      compileParams(
        children.filter(({ kind }) => kind === "with-param"),
        code,
      ),
    );
  },

  "call-template"(element, code) {
    const name = element.allow("name").require("name");
    const routine = code.program.namedTemplates.get(element.expand(name));
    const params = compileParams(element.childrenOf("with-param"), code);
    if (!routine) return code.emit(() => element.fail(`there is no template named ${quote(name)}`));
    // The template may not be compiled yet.
    let slots: (number | undefined)[] | undefined;
    code.emit((machine) => {
      slots ??= params.map((param) => routine.paramSlots.get(param.name));
      const locals = new Array<unknown>(routine.slotCount);
      for (let index = 0; index < slots.length; index++) {
        const slot = slots[index];
        if (slot !== undefined) locals[slot] = params[index].run(machine.node, machine);
      }
      machine.callHere(routine, locals);
    });
  },

  "apply-imports"(element, code) {
    const { program } = code;
    element.allow("").childrenOf();
    code.emit((machine) => {
      const { node, position, size, rule: importer } = machine.frame;
      if (!importer)
        return element.fail(
          "xsl:apply-imports needs a current template rule, and within xsl:for-each there is none",
        );
      const mode = program.mode(importer.mode);
      const rule: Rule | undefined = mode.find(node, machine, importer);
      const routine = rule?.routine ?? applyBuiltIn(node, mode, importer.mode, program, machine);
      if (routine) machine.call(routine, new Array(routine.slotCount), node, position, size, rule);
    });
  },
};

/** Later versions have modes such as "#all". Those are then taken as if none were given. */
export function modeNameOf(element: XslElement, mode: string | undefined): string {
  return mode === undefined || (element.isForwardsCompatible && mode.startsWith("#"))
    ? ""
    : element.expand(mode);
}
