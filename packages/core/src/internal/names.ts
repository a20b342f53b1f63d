// Shared between Holdall's own packages, which are released together. Not public API.
export { foldCase } from "../names/names.js";
export { selectNames } from "../copying/select-names.js";
