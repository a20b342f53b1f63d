// Loads late, for the options that only fast-xml-parser knows. It is given what our reader has read.
import { ResourceError } from "@holdall/core";
import type { XmlReadOptions } from "@holdall/xml";
import { CoreReader, SPECIMEN, readPrepared, shapeKeeper } from "@holdall/xml/internal";
import { XMLParser, type X2jOptions } from "fast-xml-parser";
import { unescape } from "../escapes.js";
import type { ObjectShapeOptions } from "../shape-options.js";
import { PlainXml } from "./plain-xml.js";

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

export function parseWithLibrary(
  source: Uint8Array | string,
  options: XmlReadOptions,
  shape: ObjectShapeOptions,
): unknown {
  const plain = new PlainXml();
  readPrepared(source, plain, options);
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
    return disguise.isInUse ? disguise.restore(value) : value;
  } catch (cause) {
    if (!(cause instanceof RangeError && /call stack/.test(cause.message))) throw cause;
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      "the document is nested too deeply for plain objects; use TreeLoader",
      { cause },
    );
  }
}
