import type { StandardSchema } from "@holdall/core";
import { isStandardSchema } from "@holdall/core/internal/schemas";
import { findRareOption, refuseUnsupported, type ObjectShapeOptions } from "./shape-options.js";
import { SHAPE_VERSION } from "./shape/stored-shape.js";

/** The `schema` of a module that `holdall types` has written. */
export interface GeneratedSchema<T = unknown> {
  readonly shapeVersion: number;
  /** Carries the type for the compiler. It does not exist at run time. */
  readonly "~value"?: T;
}

export type ObjectSchema<T = unknown> = StandardSchema<T> | GeneratedSchema<T>;

export type ObjectOptions = ObjectShapeOptions & { schema?: ObjectSchema | undefined };

/** With a generated schema, each of these would make its types untrue. */
const RESHAPING = [
  "attributeNamePrefix",
  "textNodeName",
  "ignoreAttributes",
  "alwaysCreateTextNode",
  "trimValues",
  "parseTagValue",
  "parseAttributeValue",
  "isArray",
] as const;

export function checkOptions(options: ObjectOptions): void {
  refuseUnsupported(options);
  const { schema } = options;
  if (schema === undefined) return;
  let clash = findRareOption(options);
  if (!isStandardSchema(schema)) {
    checkVersion(schema?.shapeVersion);
    clash ??= RESHAPING.find(
      (option) => options[option] !== undefined && options[option] !== false,
    );
  }
  if (clash) throw new TypeError(`\`${clash}\` cannot be combined with this \`schema\``);
}

function checkVersion(version: unknown): void {
  if (version === SHAPE_VERSION) return;
  throw new TypeError(
    typeof version === "number"
      ? `\`schema\` has the shape version ${version}, and this Holdall reads ${SHAPE_VERSION}; update it`
      : "`schema` must be a Standard Schema, or come from `holdall types`",
  );
}
