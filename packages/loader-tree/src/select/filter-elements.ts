// Loads late, with the first expression.
import { messageOf } from "@holdall/core/internal/errors";
import type { XmlElement } from "../model/element.js";
import { XPathError } from "../xpath-error.js";
import { evaluate } from "./evaluate.js";
import type { SelectOptions } from "./select.js";
import { convertText } from "./strict-numbers.js";
import {
  bodyOf,
  fill,
  findAll,
  parseModule,
  partsOf,
  replace,
  type Syntax,
} from "./syntax-tree.js";

const ARITHMETIC = ["addOp", "subtractOp", "multiplyOp", "divOp", "idivOp", "modOp"];
const COMPARISONS = [
  "equalOp",
  "notEqualOp",
  "lessThanOp",
  "lessThanOrEqualOp",
  "greaterThanOp",
  "greaterThanOrEqualOp",
];
const NUMBERS = [
  "integerConstantExpr",
  "decimalConstantExpr",
  "doubleConstantExpr",
  "unaryMinusOp",
  "unaryPlusOp",
];
const NUMERIC_FUNCTIONS = [
  "number",
  "count",
  "sum",
  "string-length",
  "round",
  "floor",
  "ceiling",
  "abs",
];
const FAILED_CAST = /\bFORG0001\b|\bFOCA0003\b/;

/**
 * The child elements that satisfy a predicate. The predicate is parsed on its own and joined as
 * syntax, so that no text can reach outside its brackets.
 * An element whose text does not suit a comparison or a cast fails to match; it is not an error.
 */
export function filterElements(
  parent: XmlElement,
  predicate: string,
  options: SelectOptions,
): XmlElement[] {
  const numeric = Object.keys(options.variables ?? {}).filter((name) =>
    [options.variables![name]].flat().every((value) => typeof value === "number"),
  );
  const run = (context: XmlElement, template: string): XmlElement[] => {
    const parse = (): Syntax => {
      const module = parseModule(predicate);
      compareAsNumbers(module, numeric);
      const body = bodyOf(module);
      replace(body, () => fill(template, body));
      return module;
    };
    return evaluate(
      context,
      `${template} ${numeric.join()} ${predicate}`,
      parse,
      options,
    ) as XmlElement[];
  };
  const matchesAlone = (element: XmlElement): boolean => {
    try {
      return run(element, "self::*[$_0]").length > 0;
    } catch (error) {
      if (FAILED_CAST.test(messageOf(error))) return false;
      throw error;
    }
  };

  try {
    try {
      return run(parent, "*[$_0]");
    } catch (error) {
      // Taken one by one, the elements would all be in first and last position.
      if (!FAILED_CAST.test(messageOf(error)) || /\b(?:position|last)\s*\(/.test(predicate))
        throw error;
      return parent.getChildren().filter(matchesAlone);
    }
  } catch (error) {
    throw new XPathError(predicate, error);
  }
}

/** As in XPath 1.0, text that meets a number is read as one, and a word as NaN. */
function compareAsNumbers(module: Syntax, numericVariables: readonly string[]): void {
  const isNumber = (operand: Syntax): boolean => {
    const parts = partsOf(operand);
    if (operand.localName === "varRef") return numericVariables.includes(operand.textContent!);
    if (operand.localName === "functionCallExpr")
      return NUMERIC_FUNCTIONS.includes(parts[0].textContent!);
    if (operand.localName === "sequenceExpr") return parts.length > 0 && parts.every(isNumber);
    if (ARITHMETIC.includes(operand.localName!))
      return parts.some((part) => isNumber(partsOf(part)[0]));
    return NUMBERS.includes(operand.localName!);
  };

  for (const operation of findAll(module, ...COMPARISONS, ...ARITHMETIC)) {
    const operands = partsOf(operation).map((operand) => partsOf(operand)[0]);
    const others = operands.filter((operand) => !isNumber(operand));
    if (others.length !== 1) continue;
    const [other] = others;
    replace(other, () =>
      other.localName === "contextItemExpr"
        ? fill("number($_0)", other)
        : convertText(other, "number"),
    );
  }
}
