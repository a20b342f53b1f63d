export * from "./index.web.js";
export { packZip } from "./packing/pack-zip.js";
export type { PackOptions } from "./packing/pack-zip.js";
