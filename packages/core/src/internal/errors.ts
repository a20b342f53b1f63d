// Shared between Holdall's own packages, which are released together. Not public API.
export { limitOption } from "../errors/limits.js";
export { hasCode, messageOf, quote, toResourceError } from "../errors/resource-error.js";
export type { Place } from "../errors/resource-error.js";
export { emitWarning, toWarning } from "../errors/warnings.js";
