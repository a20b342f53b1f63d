// Shared between Holdall's own packages, which are released together. Not public API.
export { SliceScale, weighData, weighText } from "../cache/weights.js";
export type { DataCosts } from "../cache/weights.js";
