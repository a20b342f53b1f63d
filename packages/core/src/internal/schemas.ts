// Shared between Holdall's own packages, which are released together. Not public API.
export { isStandardSchema } from "../schemas/standard-schema.js";
export { applySchema, judge, misfit, problemsOf } from "../schemas/verdict.js";
export type { Verdict } from "../schemas/verdict.js";
