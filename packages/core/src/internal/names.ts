// Shared between Holdall's own packages, which are released together. Not public API.
export { foldCase, foldersOf } from "../names/names.js";
export { decodePath, isUrl, pathOfReference } from "../names/references.js";
