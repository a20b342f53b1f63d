export * from "./index.web.js";
export { packZip } from "./pack-zip.js";
export type { PackOptions } from "./pack-zip.js";
