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

/** The first of the options given that the builder leaves to fast-xml-parser. */
export function findRareOption(options: ObjectShapeOptions): string | undefined {
  const { ignoreAttributes = false, stopNodes, isArray, jPath, strictReservedNames } = options;
  const asked = {
    preserveOrder: options.preserveOrder,
    attributesGroupName: options.attributesGroupName,
    cdataPropName: options.cdataPropName,
    commentPropName: options.commentPropName,
    tagValueProcessor: options.tagValueProcessor,
    attributeValueProcessor: options.attributeValueProcessor,
    transformTagName: options.transformTagName,
    transformAttributeName: options.transformAttributeName,
    updateTag: options.updateTag,
    onDangerousProperty: options.onDangerousProperty,
    stopNodes: stopNodes?.length,
    ignoreAttributes: typeof ignoreAttributes !== "boolean",
    jPath: isArray && jPath === false,
    strictReservedNames: strictReservedNames === false,
  };
  return Object.entries(asked).find(([, value]) => value)?.[0];
}

export interface Keys {
  readonly attributePrefix: string;
  readonly text: string;
}

export function keysOf({ attributeNamePrefix, textNodeName }: ObjectShapeOptions): Keys {
  return { attributePrefix: attributeNamePrefix ?? "@_", text: textNodeName ?? "#text" };
}
