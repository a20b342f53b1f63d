import { ResourceError, normalizeName } from "@holdall/core";
import { decodePath } from "@holdall/core/internal/names";

/** The file at a URL's path, or `undefined` if that lies outside `base` or is a folder's. */
export function nameAt(path: string, base: string): string | undefined {
  const steps = path.split("/").map(decodePath);
  const baseSteps = base.replace(/\/$/, "").split("/").map(decodePath);
  if (!baseSteps.every((step, index) => step === steps[index])) return undefined;
  const rest = steps.slice(baseSteps.length);
  // An escaped separator would slip past whatever guards a folder by its URL.
  if (rest.some((step) => /[\\/]/.test(step)))
    throw new ResourceError("INVALID_NAME", "a step of the path holds an escaped separator");
  return rest.length === 0 || rest.includes("") ? undefined : normalizeName(rest.join("/"));
}
