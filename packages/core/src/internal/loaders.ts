// Shared between Holdall's own packages, which are released together. Not public API.
export { STANDS_FOR } from "../loaders/resource-type.js";
export { GZIP_IF_DUE } from "../loaders/loader.js";
export { lateGetterOf, maxBytesOf } from "../manager/open-resource.js";
export type { LateGetter } from "../manager/open-resource.js";
