// Shared between Holdall's own packages, which are released together. Not public API.
export { decompress, detectCompression, gunzip, gzip } from "./formats.js";
export type { Bounds } from "./bounds.js";
export type { Format } from "./formats.js";
export { crc32, deflate, inflate, inflateWhole } from "./zlib.js";
export type { Chunks } from "./chunks.js";
