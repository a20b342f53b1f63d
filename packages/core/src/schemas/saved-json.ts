import { ShapeError, type ShapeProblem } from "./shape-error.js";
import type { StandardSchema } from "./standard-schema.js";
import { applySchema } from "./verdict.js";

type Path = ShapeProblem["path"];

/** Rejects unless the schema takes the JSON, and changes none of its values. */
export async function checkSavedJson(schema: StandardSchema, json: string): Promise<void> {
  // Parsed twice, since a schema may change what it is given.
  const path = findChange(JSON.parse(json), await applySchema(schema, JSON.parse(json)));
  if (!path) return;
  const message = "the schema would load this as another value";
  throw new ShapeError("it cannot be saved as JSON", [{ message, path }]);
}

/** A key that the schema leaves out is in the file all the same, and one that it adds is a default. */
function findChange(saved: unknown, output: unknown): Path | undefined {
  const loaded: unknown =
    isObject(output) && typeof output.toJSON === "function" ? output.toJSON() : output;
  if (!isObject(saved) || !isObject(loaded)) return saved === loaded ? undefined : [];
  const isArray = Array.isArray(saved);
  if (isArray !== Array.isArray(loaded) || (isArray && saved.length !== loaded.length)) return [];
  for (const key of Object.keys(saved)) {
    const rest = Object.hasOwn(loaded, key) ? findChange(saved[key], loaded[key]) : undefined;
    if (rest) return [isArray ? Number(key) : key, ...rest];
  }
  return undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
