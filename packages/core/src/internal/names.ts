// Shared between Holdall's own packages, which are released together. Not public API.
export { foldCase, foldersOf } from "../names/names.js";
