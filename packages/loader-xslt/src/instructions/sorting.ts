import { quote } from "@holdall/core/internal/errors";
import type { XPathNode } from "@holdall/xpath";
import { asNodes, asText, toNumber, type NodeSet, type Run } from "@holdall/xpath/internal";
import type { Assembler } from "../compiling/assembler.js";
import type { XslElement } from "../modules/xsl-element.js";
import type { Machine } from "../running/machine.js";
import { attempted } from "../running/scout.js";

type Order = (a: number, b: number) => number;
type SortKey = (nodes: NodeSet, machine: Machine) => Order;

/** The nodes that an instruction selects, in the order that its `xsl:sort` elements give. */
export function compileSelection(
  element: XslElement,
  select: string,
  sorts: readonly XslElement[],
  code: Assembler,
): (machine: Machine) => readonly XPathNode[] {
  const run = asNodes(code.in(element).expression(select));
  const keys = sorts.map((sort) => compileKey(sort, code));
  if (keys.length === 0) return (machine) => run(machine.node, machine);
  return (machine) => {
    const nodes = run(machine.node, machine);
    const orders = keys.map((key) => key(nodes, machine));
    const compare: Order = (a, b) => orders.reduce((found, order) => found || order(a, b), 0);
    return [...nodes.keys()].sort(compare).map((index) => nodes[index]);
  };
}

function compileKey(sort: XslElement, code: Assembler): SortKey {
  const expressions = code.in(sort.allow("select lang data-type order case-order"));
  const select = attempted(asText(expressions.expression(sort.get("select") ?? ".")), "");
  const language = expressions.optional("lang");
  const choice = (name: string, choices: RegExp, fallback: string): Run<string> => {
    const run = expressions.optional(name, fallback);
    return (node, machine) => {
      const value = run(node, machine);
      return choices.test(value) ? value : sort.fail(`${quote(value)} is not a value of ${name}`);
    };
  };
  const type = choice("data-type", /^(?:text|number)$|:/, "text");
  const direction = choice("order", /^(?:a|de)scending$/, "ascending");
  const caseOrder = choice("case-order", /^(?:(?:upper|lower)-first)?$/, "");

  return (nodes, machine) => {
    const [isNumeric, sign] = [
      type(machine.node, machine) === "number",
      direction(machine.node, machine) === "descending" ? -1 : 1,
    ];
    const compareTexts = collationFor(
      language(machine.node, machine),
      caseOrder(machine.node, machine),
    );
    machine.size = nodes.length;
    const texts = machine.scout.follow(select, () =>
      nodes.map((node, index) => {
        machine.position = index + 1;
        return select((machine.node = node), machine);
      }),
    );
    machine.refocus();
    if (!isNumeric) return (a, b) => sign * compareTexts(texts[a], texts[b]);
    const numbers = texts.map(toNumber);
    return (a, b) => sign * compareNumbers(numbers[a], numbers[b]);
  };
}

/** Without either setting, the order is that of the code points, which is the same on every machine. */
function collationFor(language: string, caseOrder: string): (a: string, b: string) => number {
  if (language === "" && caseOrder === "") return compareCodePoints;
  const options = { caseFirst: caseOrder === "upper-first" ? "upper" : "lower" } as const;
  try {
    return new Intl.Collator([language.replaceAll("_", "-") || "en", "en"], options).compare;
  } catch {
    return new Intl.Collator("en", options).compare;
  }
}

function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** NaN comes first. */
function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}
