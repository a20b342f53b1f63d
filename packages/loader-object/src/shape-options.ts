import type { X2jOptions } from "fast-xml-parser";

/**
 * fast-xml-parser's options, less those that the reader settles: entities, well-formedness, depth
 * and positions. Attributes are kept and values stay strings, unless set otherwise.
 */
export interface ObjectShapeOptions extends Omit<
  X2jOptions,
  | "processEntities"
  | "htmlEntities"
  | "entityDecoder"
  | "unpairedTags"
  | "allowBooleanAttributes"
  | "maxNestedTags"
  | "captureMetaData"
> {
  /** Accepted so that existing options carry over. References are always decoded, once. */
  processEntities?: X2jOptions["processEntities"];
  /** Accepted so that existing options carry over. A DTD that is not read, or `recover`, brings HTML's entities. */
  htmlEntities?: X2jOptions["htmlEntities"];
  /** Accepted so that existing options carry over. XML has no attributes without a value. */
  allowBooleanAttributes?: boolean;
}

/** Ignoring these would give other values than the caller asked for. */
export function refuseUnsupported(options: X2jOptions): void {
  const { processEntities, entityDecoder, unpairedTags, captureMetaData } = options;
  const asked = {
    "processEntities: false":
      processEntities === false ||
      (typeof processEntities === "object" && processEntities.enabled === false),
    entityDecoder,
    unpairedTags: unpairedTags?.length,
    captureMetaData,
  };
  const unsupported = Object.entries(asked).find(([, value]) => value)?.[0];
  if (unsupported)
    throw new TypeError(`${unsupported} is not supported: the document is always read as XML says`);
}
