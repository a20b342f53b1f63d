// Shared between Holdall's own packages, which are released together. Not public API.
export { gunzip, gzip, inflate64 } from "./formats.js";
export { crc32, deflate, inflate, inflateWhole } from "./zlib.js";
export type { Chunks } from "./chunks.js";
