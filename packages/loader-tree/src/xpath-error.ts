import { messageOf, quote } from "@holdall/core/internal/errors";

/** As V8 and WebKit, and as Firefox, say it. */
const OUT_OF_STACK = /^(?:Maximum call stack size|too much recursion)/;

/** An expression that is not valid XPath, or that fails on the nodes it meets. */
export class XPathError extends Error {
  override readonly name: string = "XPathError";
  /** The W3C's code, such as "XPST0003". */
  readonly code: string | undefined;
  /** For a fault that `XPath` finds in the expression itself: its index there. */
  readonly position: number | undefined;

  constructor(expression: string, cause: unknown, advice = "") {
    const message = OUT_OF_STACK.test(messageOf(cause))
      ? "it, or the tree, is nested too deeply for the stack"
      : messageOf(cause);
    const [reason = message, code] = /\b([A-Z]{4}\d{4})\b.*/.exec(message) ?? [];
    const help = code === "XPST0081" ? " Bind it with `namespaces`." : advice;
    const shown = quote(expression.replace(/(?<=^.{1000}).+/su, "…"));
    super(`XPath ${shown}: ${reason.replace(/(?<=^.{200}).+/, "…")}${help}`, { cause });
    this.code = code;
    this.position = (cause as { xpathPosition?: number } | undefined)?.xpathPosition;
  }
}
