export { TarContainer } from "./tar-container.js";
export type { NestedTarOptions, TarLimits, TarOptions } from "./tar-options.js";
