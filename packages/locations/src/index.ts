export { openContainer } from "./open-container.js";
export type { OpenContainerOptions } from "./open-options.js";
