export { ZipContainer } from "./zip-container.js";
export type { Decompressor, NestedZipOptions, ZipLimits, ZipOptions } from "./zip-options.js";
