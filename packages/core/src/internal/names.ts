// Shared between Holdall's own packages, which are released together. Not public API.
export { matchNames } from "../names/glob.js";
export { foldCase } from "../names/names.js";
