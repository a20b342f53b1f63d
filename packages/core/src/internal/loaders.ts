// Shared between Holdall's own packages, which are released together. Not public API.
export { STANDS_FOR } from "../loaders/resource-type.js";
