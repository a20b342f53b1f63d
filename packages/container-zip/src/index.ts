export * from "./index.web.js";
export { packZip } from "./packing/pack-zip.js";
