import { limitOption } from "@holdall/core/internal/errors";

/** Passing any of these is a `ResourceError` with the code `LIMIT_EXCEEDED`. */
export interface XmlLimits {
  /** Elements within elements. Default: 2,000. */
  maxDepth?: number;
  /** Entities within entities. Default: 200. */
  maxEntityDepth?: number;
  /** Characters that the DTD adds. Default: ten million, plus ten for each character read. */
  maxEntityExpansion?: number;
  /** Elements, attributes and other nodes. The default depends on what is built; events have none. */
  maxNodes?: number;
  /** Characters in one text, tag, comment or DTD. Default: 250 million. */
  maxTokenLength?: number;
}

export interface Limits extends Required<XmlLimits> {
  /** How much `maxEntityExpansion` grows with each character read. */
  expansionPerCharacter: number;
}

export function resolveLimits(limits: XmlLimits = {}): Limits {
  return {
    maxDepth: limitOption("limits.maxDepth", limits.maxDepth, 2000),
    maxEntityDepth: limitOption("limits.maxEntityDepth", limits.maxEntityDepth, 200),
    maxEntityExpansion: limitOption(
      "limits.maxEntityExpansion",
      limits.maxEntityExpansion,
      10_000_000,
    ),
    expansionPerCharacter: limits.maxEntityExpansion === undefined ? 10 : 0,
    maxNodes: limitOption("limits.maxNodes", limits.maxNodes, Infinity),
    maxTokenLength: limitOption("limits.maxTokenLength", limits.maxTokenLength, 250_000_000),
  };
}
