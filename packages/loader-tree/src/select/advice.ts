// Loads late, with the first `select`.

/** An unknown variable or prefix would be no better off there. */
const FAILS_ANYWAY = /XPST0008|XPST0081|choose with/;
const BAD_SYNTAX = /XPST0003/;
/** The only syntax of 1.0 that 3.1 refuses, as in `1 < a < 3`. */
const CHAINED_COMPARISON = /[=<>][^=<>[\]]+[=<>]/;
const LATER_OPERATOR =
  /\|\||=>|!(?!=)|[{?#]|\(:|\/\s*\(|\s(?:eq|ne|lt|le|gt|ge|is|to|idiv|union|intersect|except|return|satisfies|as|of)\s/;
const CALL = /[a-z][\w:.-]*(?=\s*\()/gi;
const CALL_OF_1_0 =
  /(?:^|::)(?:and|or|div|mod|node|text|comment|processing-instruction|last|position|count|id|(?:local-)?name|namespace-uri|string(?:-length)?|concat|starts-with|contains|substring(?:-before|-after)?|normalize-space|translate|boolean|not|true|false|lang|number|sum|floor|ceiling|round)$/;

/** Points to the other engine, if an expression that failed looks written for it. */
export function adviceOn(expression: string, failure: string): string {
  const code = expression.replace(/"[^"]*"|'[^']*'/g, "''");
  const mayHelp =
    !FAILS_ANYWAY.test(failure) &&
    (!BAD_SYNTAX.test(failure) || CHAINED_COMPARISON.test(code)) &&
    !LATER_OPERATOR.test(code) &&
    (code.match(CALL) ?? []).every((name) => CALL_OF_1_0.test(name));
  return mayHelp
    ? " This is XPath 3.1; `XPath` runs the expression as XPath 1.0, which allows more."
    : "";
}
