import type { Instruction, InstructionTable } from "../compiling/assembler.js";
import { CONSTRUCTION, compileLiteralElement } from "./construction.js";
import { CONTROL } from "./control.js";
import { compileNumber } from "./numbering.js";
import { TEMPLATES } from "./templates.js";

export const INSTRUCTIONS: InstructionTable = {
  ...CONTROL,
  ...TEMPLATES,
  ...CONSTRUCTION,
  number: compileNumber,
};

/** Any element that stands in a template. */
export const compileElement: Instruction = (element, code) => {
  const { kind, node } = element;
  if (kind && Object.hasOwn(INSTRUCTIONS, kind)) return INSTRUCTIONS[kind](element, code);
  if (kind && !element.isForwardsCompatible)
    element.fail(`<${node.name}> is no instruction of XSLT 1.0, or cannot stand here`);
  if (!kind && !element.extensions.has(node.namespaceUri))
    return compileLiteralElement(element, code);

  const fallbacks = element.children
    .filter((child) => typeof child !== "string")
    .filter((child) => child.kind === "fallback");
  if (fallbacks.length === 0)
    code.emit(() => element.fail(`<${node.name}> is not available, and has no xsl:fallback`));
  for (const fallback of fallbacks) code.body(fallback.children);
};
