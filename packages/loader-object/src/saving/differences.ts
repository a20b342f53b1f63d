import type { ShapeProblem } from "@holdall/core";
import { XMLNS_NAMESPACE } from "@holdall/xml/internal";
import { describe, isDate, isHolder } from "./plain-data.js";

const KEPT_PREFIX = `@_{${XMLNS_NAMESPACE}}`;

/** The first place where what would be loaded differs from what is being saved. */
export function findDifference(
  saved: unknown,
  loaded: unknown,
  path: (string | number)[] = [],
): ShapeProblem | undefined {
  if (isSame(saved, loaded)) return undefined;
  const keys = keysOfBoth(saved, loaded);
  if (!keys) return { message: explain(saved, loaded), path: [...path] };
  for (const key of keys) {
    path.push(key);
    const difference = findDifference(ownOf(saved, key), ownOf(loaded, key), path);
    if (difference) return difference;
    path.pop();
  }
  return undefined;
}

function isSame(saved: unknown, loaded: unknown): boolean {
  if (saved === loaded || Object.is(saved, loaded)) return true;
  if (isDate(saved) && isDate(loaded)) return saved.getTime() === loaded.getTime();
  // XML has one way to say both.
  return loaded === undefined && Array.isArray(saved) && saved.length === 0;
}

/** Undefined unless both are objects, or both arrays. */
function keysOfBoth(saved: unknown, loaded: unknown): Iterable<string | number> | undefined {
  if (Array.isArray(saved) && Array.isArray(loaded))
    return (saved.length > loaded.length ? saved : loaded).keys();
  if (!isHolder(saved) || !isHolder(loaded)) return undefined;
  const added = Object.keys(loaded).filter((key) => !Object.hasOwn(saved, key));
  return [...Object.keys(saved), ...added].filter((key) => !key.startsWith(KEPT_PREFIX));
}

function ownOf(holder: unknown, key: string | number): unknown {
  return Object.hasOwn(holder as object, key) ? Reflect.get(holder as object, key) : undefined;
}

function explain(saved: unknown, loaded: unknown): string {
  if (loaded === undefined) return `${describe(saved)} would be lost`;
  if (saved === undefined) return `it is absent, but would load as ${describe(loaded)}`;
  const isRetyped = typeof saved !== typeof loaded || Array.isArray(saved);
  const advice = isRetyped ? "; the `schema` decides the type, and without one all is text" : "";
  return `${describe(saved)} would load as ${describe(loaded)}${advice}`;
}
