// Loads late, with the first `select`.
import { findAll, parseModule, partsOf } from "./syntax-tree.js";

/** An unknown variable or prefix, or a wrong count of arguments, would be no better off there. */
const FAILS_ANYWAY = /XPST0008|XPST0017|XPST0081|choose with/;
const COMPARISON = /(?<![=<>!])(?:[!<>]?=|[<>])(?![=<>])/g;
const LATER_OPERATOR =
  /\|\||=>|<<|>>|!(?!=)|[{?#]|\(:|\s(?:eq|ne|lt|le|gt|ge|is|to|idiv|union|intersect|except|return|satisfies|as|of)\s/;
/** As in `*:a`, `'it''s'`, `1e3`, `a/(b)` and `a/name()`. */
const LATER_OPERAND =
  /\*:|'{4}|(?<![\w.-])[\d.]+e|\/\s*(?!text|node|comment|processing-instruction)[\w-]*\s*\(/i;
const CALL = /[a-z][\w:.-]*(?=\s*\()/gi;
const CALL_OF_1_0 =
  /(?:^|::)(?:and|or|div|mod|node|text|comment|processing-instruction|last|position|count|id|(?:local-)?name|namespace-uri|string(?:-length)?|concat|starts-with|contains|substring(?:-before|-after)?|normalize-space|translate|boolean|not|true|false|lang|number|sum|floor|ceiling|round)$/;

/** Points to the other engine, if an expression that failed looks written for it. */
export function adviceOn(expression: string, failure: string): string {
  const code = expression.replace(/"[^"]*"|'[^']*'/g, "''");
  const mayHelp =
    !FAILS_ANYWAY.test(failure) &&
    !LATER_OPERATOR.test(code) &&
    !LATER_OPERAND.test(code) &&
    (code.match(CALL) ?? []).every((name) => CALL_OF_1_0.test(name)) &&
    parsesWithoutSequences(code);
  return mayHelp
    ? " This is XPath 3.1; `XPath` runs the expression as XPath 1.0, which allows more."
    : "";
}

function parsesWithoutSequences(code: string): boolean {
  try {
    // 1.0 chains comparisons, as in `1 < a < 3`. Its `and` chains in both versions.
    const module = parseModule(code.replace(COMPARISON, " and "));
    return findAll(module, "sequenceExpr").every((sequence) => partsOf(sequence).length === 1);
  } catch {
    return false;
  }
}
