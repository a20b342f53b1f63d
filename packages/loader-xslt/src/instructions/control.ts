import { isBlank } from "@holdall/xml/internal";
import type { XPathNode } from "@holdall/xpath";
import { asBoolean } from "@holdall/xpath/internal";
import type { Assembler, Child, InstructionTable, Label } from "../compiling/assembler.js";
import type { XslElement } from "../modules/xsl-element.js";
import type { RuleScope } from "../running/machine.js";
import { compileSelection } from "./sorting.js";

/** An `xsl:for-each` in progress, and what it has to put back. */
interface Loop {
  readonly nodes: readonly XPathNode[];
  index: number;
  readonly node: XPathNode;
  readonly position: number;
  readonly size: number;
  readonly rule: RuleScope | undefined;
}

/** The elements of one kind with which content begins, and the rest. */
export function splitLeading(children: readonly Child[], kind: string): [XslElement[], Child[]] {
  const isLeading = (child: Child): boolean =>
    typeof child === "string" ? isBlank(child) : child.kind === kind;
  const end = [...children, "."].findIndex((child) => !isLeading(child));
  const count = children.slice(0, end).findLastIndex((child) => typeof child !== "string") + 1;
  return [
    children.slice(0, count).filter((child) => typeof child !== "string"),
    children.slice(count),
  ];
}

function compileBranch(element: XslElement, code: Assembler, end?: Label): void {
  const skip = code.jumpUnless(
    asBoolean(code.in(element).expression(element.allow("test").require("test"))),
  );
  code.body(element.children);
  if (end) code.jump(end);
  code.mark(skip);
}

export const CONTROL: InstructionTable = {
  if: (element, code) => compileBranch(element, code),

  choose(element, code) {
    const branches = element.allow("").childrenOf("when", "otherwise");
    if (branches[0]?.kind !== "when") element.fail("xsl:choose must begin with xsl:when");
    const end = { target: 0 };
    for (const branch of branches) {
      if (branch.kind === "when") code.at(branch, () => compileBranch(branch, code, end));
      else if (branch === branches.at(-1)) code.body(branch.allow("").children);
      else branch.fail("xsl:otherwise must come last");
    }
    code.mark(end);
  },

  "for-each"(element, code) {
    const [sorts, body] = splitLeading(element.allow("select").children, "sort");
    const select = compileSelection(element, element.require("select"), sorts, code);
    const [slot, end] = [code.newSlot(), { target: 0 }];
    code.emit((machine) => {
      const { node, position, size, rule } = machine.frame;
      machine.locals[slot] = {
        nodes: select(machine),
        index: 0,
        node,
        position,
        size,
        rule,
      } satisfies Loop;
      machine.frame.rule = undefined;
    });
    const start = code.mark();
    code.emit((machine) => {
      const loop = machine.locals[slot] as Loop;
      if (loop.index < loop.nodes.length)
        return machine.focus(loop.nodes[loop.index++], loop.index, loop.nodes.length);
      machine.focus(loop.node, loop.position, loop.size);
      machine.frame.rule = loop.rule;
      machine.frame.next = end.target;
    });
    code.body(body);
    code.jump(start);
    code.mark(end);
  },

  variable(element, code) {
    const { type, run } = code.value(element);
    const slot = code.newSlot();
    code.emit((machine) => void (machine.locals[slot] = run(machine.node, machine)));
    code.declare(element, slot, type);
  },

  message(element, code) {
    const terminates = element.allow("terminate").choice("terminate", "yes", "no") === "yes";
    const text = code.text(element);
    code.emit((machine) => {
      const message = text(machine.node, machine);
      machine.surroundings.onMessage(message);
      if (terminates) element.fail(`the stylesheet has stopped: ${message}`);
    });
  },

  // It is run only in the place of an element that is not known.
  fallback() {},
};
