export { TypesLoader } from "./types-loader.js";
export type { TypesLoaderOptions } from "./types-loader.js";
