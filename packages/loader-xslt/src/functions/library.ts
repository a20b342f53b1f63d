import { expandedName } from "../modules/xsl-element.js";
import type { FunctionDefinition } from "./definition.js";
import { MATH } from "./exslt-math.js";
import { COMMON, SETS } from "./exslt-nodes.js";
import { STRINGS } from "./exslt-strings.js";
import { XSLT_FUNCTIONS } from "./xslt-functions.js";

const BY_NAMESPACE = {
  "": XSLT_FUNCTIONS,
  "http://exslt.org/common": COMMON,
  "http://exslt.org/math": MATH,
  "http://exslt.org/sets": SETS,
  "http://exslt.org/strings": STRINGS,
};

/** Every function beyond XPath's own, by expanded name. */
export const LIBRARY: ReadonlyMap<string, FunctionDefinition> = new Map(
  Object.entries(BY_NAMESPACE).flatMap(([uri, table]) =>
    Object.entries(table).map(
      ([name, definition]) => [expandedName(uri, name), definition] as const,
    ),
  ),
);
