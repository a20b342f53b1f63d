// Shared between Holdall's own packages, which are released together. Not public API.
export type { Bounds, Ending } from "./bounds.js";
export { CutOff } from "./chunks.js";
export type { Chunks } from "./chunks.js";
export { detectCompression } from "./detect.js";
export type { Format } from "./detect.js";
export { decompress, gunzip, gzip } from "./formats.js";
export { crc32, deflate, inflate, inflateWhole } from "./zlib.js";
