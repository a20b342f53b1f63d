import { fill, findAll, partsOf, replace, type Syntax } from "./syntax-tree.js";

const LAX_FUNCTIONS = ["abs", "ceiling", "floor", "round", "round-half-to-even"];

/**
 * For these functions and the signs, fontoxpath reads as much of a text as looks like a number, so
 * that "1,5" is 1. An explicit cast fails there, as the standard says.
 */
export function castNumbersStrictly(module: Syntax): void {
  const operations = findAll(
    module,
    "functionCallExpr",
    "arrowExpr",
    "unaryMinusOp",
    "unaryPlusOp",
  );
  for (const operation of operations) {
    const operand = laxOperandOf(operation);
    if (operand && !/ConstantExpr$|^argumentPlaceholder$/.test(operand.localName!))
      replace(operand, () => convertText(operand, "xs:double"));
  }
}

/** Passes the text of nodes through a function, and leaves typed values alone. */
export function convertText(operand: Syntax, convert: string): Syntax {
  return fill(
    `data($_0) ! (if (. instance of xs:untypedAtomic) then ${convert}(.) else .)`,
    operand,
  );
}

function laxOperandOf(operation: Syntax): Syntax | undefined {
  const [first, second] = partsOf(operation);
  if (operation.localName!.startsWith("unary")) return partsOf(first)[0];
  const [name, operands] = operation.localName === "arrowExpr" ? [second, first] : [first, second];
  return LAX_FUNCTIONS.includes(name.textContent!) ? partsOf(operands)[0] : undefined;
}
