// Shared between Holdall's own packages, which are released together. Not public API.
// Loads late, with the first glob.
export { matchLiterally } from "../names/glob.js";
