export { ZipContainer } from "./zip-container.js";
export type {
  Decompressor,
  NestedZipOptions,
  ZipLimits,
  ZipOptions,
  ZipWarning,
} from "./zip-options.js";
export type { PackOptions } from "./packing/pack-options.js";
export { zipStream } from "./packing/zip-stream.js";
