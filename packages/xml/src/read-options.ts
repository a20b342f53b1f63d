import type { XmlLimits } from "./limits.js";
import type { ReaderPlugins } from "./parser/plugins.js";
import type { XmlWarning } from "./xml-error.js";

export interface XmlReadOptions {
  /** Also refuses the slips that have only one reading, which are forgiven by default. */
  strict?: boolean | undefined;
  /** Overrides whatever the document or its server says. */
  encoding?: string | undefined;
  /** The HTTP Content-Type. Its charset yields to a byte-order mark but beats the declaration. */
  mediaType?: string | undefined;
  limits?: XmlLimits | undefined;
  /** Reads ill-formed documents too, and reports each repair to `onWarning`. */
  recover?: boolean | undefined;
  /** Hears of each repair, and of each reference that stays unresolved. */
  onWarning?: ((warning: XmlWarning) => void) | undefined;
  /** @internal */
  plugins?: ReaderPlugins | undefined;
}

export function checkReadOptions({ strict, recover }: XmlReadOptions): void {
  if (strict && recover)
    throw new TypeError("`strict` and `recover` contradict each other; set one");
}

/** Gives `maxNodes` the default of one kind of built document. */
export function withNodeLimit(options: XmlReadOptions, maxNodes: number): XmlReadOptions {
  return {
    ...options,
    limits: { ...options.limits, maxNodes: options.limits?.maxNodes ?? maxNodes },
  };
}
