export { HttpContainer } from "./http-container.js";
export type { HttpOptions } from "./http-options.js";
