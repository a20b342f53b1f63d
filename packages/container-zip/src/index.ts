export { packZip } from "./pack-zip.js";
export type { PackOptions } from "./pack-zip.js";
export { ZipContainer } from "./zip-container.js";
export type { Decompressor, NestedZipOptions, ZipLimits, ZipOptions } from "./zip-options.js";
