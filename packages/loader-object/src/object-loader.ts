import { ResourceError, resourceType, type ResourceToken } from "@holdall/core";
import { weighData, weighText, type DataCosts } from "@holdall/core/internal/cache";
import { XmlLoader, type XmlLoaderOptions, type XmlReadOptions } from "@holdall/xml";
import {
  CoreReader,
  SPECIMEN,
  prepare,
  readPrepared,
  shapeKeeper,
  withNodeLimit,
} from "@holdall/xml/internal";
import { XMLParser, type X2jOptions } from "fast-xml-parser";
import { PlainXml, unescape } from "./plain-xml.js";
import { refuseUnsupported, type ObjectShapeOptions } from "./shape-options.js";

/** A document of this many nodes fits Node's default heap; `bench/` measures it. */
const MAX_NODES = 5_000_000;

/** fast-xml-parser grows its objects and arrays piece by piece, which leaves room to spare in them. */
const COSTS: DataCosts = {
  object: (properties) => 80 + 40 * properties,
  array: (length) => 48 + 8 * (length > 2 ? Math.max(17, 1.25 * length) : 2 * length),
  text: (text) => 40 + weighText(text),
};

const keepShapes = /* @__PURE__ */ shapeKeeper(() =>
  new CoreReader(new PlainXml()).write(SPECIMEN),
);

const ignore = (): void => {};
const FIXED_OPTIONS: X2jOptions = {
  processEntities: true,
  htmlEntities: false,
  maxNestedTags: Infinity,
  entityDecoder: {
    decode: (text) => unescape(text),
    reset: ignore,
    setXmlVersion: ignore,
    addInputEntities: ignore,
    setExternalEntities: ignore,
  },
};

/** A document in fast-xml-parser's shapes. For a shape of your own, give the loader a `type`. */
export type XmlObject = { [name: string]: unknown };
export const XmlObject: ResourceToken<XmlObject> = resourceType("XmlObject");

/** `T` is the caller's word for the shape; it is not checked. */
export function parseXmlObject<T = XmlObject>(
  source: Uint8Array | string,
  options: XmlReadOptions & ObjectShapeOptions = {},
): T {
  refuseUnsupported(options);
  return buildObject(source, prepare(options), options);
}

function buildObject<T>(
  source: Uint8Array | string,
  options: XmlReadOptions,
  shape: ObjectShapeOptions,
): T {
  const plain = new PlainXml();
  readPrepared(source, plain, withNodeLimit(options, MAX_NODES));
  keepShapes();

  const { disguise } = plain;
  const given: X2jOptions = Object.fromEntries(
    Object.entries(shape).filter(
      ([option, value]) => value !== undefined && option !== "onWarning",
    ),
  );
  const mayNeedDisguise =
    disguise.isInUse || given.transformTagName || given.transformAttributeName || given.updateTag;
  const parser = new XMLParser({
    ignoreAttributes: false,
    parseTagValue: false,
    // Only callbacks and patterns see the paths, which are costly to spell out.
    jPath:
      Object.values(given).some((value) => typeof value === "function") ||
      Array.isArray(given.ignoreAttributes),
    ...(mayNeedDisguise ? disguise.adapt(given) : given),
    ...FIXED_OPTIONS,
  });
  try {
    const value: unknown = parser.parse(plain.output);
    return (disguise.isInUse ? disguise.restore(value) : value) as T;
  } catch (cause) {
    if (!(cause instanceof RangeError && /call stack/.test(cause.message))) throw cause;
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      "the document is nested too deeply for plain objects; use TreeLoader",
      { cause },
    );
  }
}

export class ObjectLoader<T = XmlObject> extends XmlLoader<T> {
  readonly #shape: ObjectShapeOptions;

  constructor(options: XmlLoaderOptions<T> & ObjectShapeOptions = {}) {
    super(XmlObject as ResourceToken<T>, options);
    refuseUnsupported(options);
    this.#shape = { ...options };
  }

  sizeOf(value: T): number {
    return weighData(value, COSTS);
  }

  protected override build(bytes: Uint8Array, options: XmlReadOptions): T {
    return buildObject(bytes, options, this.#shape);
  }
}
