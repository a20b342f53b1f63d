export { ZipContainer } from "./zip-container.js";
export type {
  Decompressor,
  NestedZipOptions,
  ZipLimits,
  ZipOptions,
  ZipWarning,
} from "./zip-options.js";
