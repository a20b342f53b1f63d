import { quote } from "@holdall/core/internal/errors";
import { NC_NAME } from "@holdall/xml/internal";

export class XPathSyntaxError extends Error {
  constructor(
    reason: string,
    expression: string,
    readonly xpathPosition: number,
    code = "XPST0003",
  ) {
    const rest = expression.slice(xpathPosition, xpathPosition + 20);
    super(
      `${code}: ${reason}, at ${rest === "" ? "the end" : `character ${xpathPosition + 1}: ${quote(rest)}`}`,
    );
  }
}

export interface Token {
  /** Whether a name is an operator depends on where it stands, so that is left to the parser. */
  readonly kind: "number" | "literal" | "variable" | "name" | "symbol" | "end";
  readonly text: string;
  readonly position: number;
}

const KINDS = ["number", "literal", "variable", "name", "symbol"] as const;
const TOKEN = /* @__PURE__ */ new RegExp(
  `(\\d+\\.?\\d*|\\.\\d+)|("[^"]*"|'[^']*')|(\\$${NC_NAME}(?::${NC_NAME})?)|(${NC_NAME}(?::(?:${NC_NAME}|\\*))?)|(//|::|\\.\\.|[!<>]=|[-+*/=<>|.,@()[\\]])|[ \\t\\r\\n]+`,
  "uy",
);

export function tokenize(expression: string): Token[] {
  const tokens: Token[] = [];
  for (
    let position = (TOKEN.lastIndex = 0);
    position < expression.length;
    position = TOKEN.lastIndex
  ) {
    const match = TOKEN.exec(expression);
    if (!match) {
      const reason = /["']/.test(expression[position])
        ? "this string is not closed"
        : "this character has no meaning here";
      throw new XPathSyntaxError(reason, expression, position);
    }
    const kind = KINDS.find((_, index) => match[index + 1] !== undefined);
    if (kind) tokens.push({ kind, text: match[0], position });
  }
  tokens.push({ kind: "end", text: "", position: expression.length });
  return tokens;
}
