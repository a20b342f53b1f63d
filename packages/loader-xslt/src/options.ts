import type { AbortOptions } from "@holdall/core";
import { limitOption } from "@holdall/core/internal/errors";
import type { XmlContent, XmlDocument } from "@holdall/loader-tree";
import type { XPathValue } from "@holdall/xpath";

/** Passing either is a `ResourceError` with the code `LIMIT_EXCEEDED`. */
export interface XsltLimits {
  /** Templates within templates. Default: 50,000. */
  maxTemplateDepth?: number;
  /** Characters in the result or in one variable, where a node counts as 50. Default: 100 million, plus ten times the input. */
  maxOutput?: number;
}

/** @internal */
export type DocumentGetter = (
  name: string,
  signal: AbortSignal | undefined,
) => Promise<XmlDocument>;

export interface TransformOptions extends AbortOptions {
  /** Values, never expressions. A name in a namespace is written "{uri}name". */
  params?: Readonly<Record<string, XPathValue>> | undefined;
  /** Hears each `xsl:message`, and of each file that `document()` does not find. */
  onMessage?: ((message: string) => void) | undefined;
  /** These win over the loader's. */
  limits?: XsltLimits | undefined;
  /** @internal For the command, whose input lies in another container than its stylesheet. */
  getBesideInput?: DocumentGetter | undefined;
}

export interface XsltResult {
  /** Serialised as `xsl:output` asks. */
  readonly text: string;
  /** The same, in its encoding. */
  readonly bytes: Uint8Array;
  /** The result's top-level nodes, without a parent. */
  readonly content: XmlContent[];
}

export function resolveXsltLimits(
  limits: XsltLimits = {},
): Required<XsltLimits> & { outputPerInput: number } {
  return {
    maxTemplateDepth: limitOption("limits.maxTemplateDepth", limits.maxTemplateDepth, 50_000),
    maxOutput: limitOption("limits.maxOutput", limits.maxOutput, 100_000_000),
    outputPerInput: limits.maxOutput === undefined ? 10 : 0,
  };
}
