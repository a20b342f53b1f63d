export { TarContainer } from "./tar-container.js";
export type { NestedTarOptions, TarLimits, TarOptions, TarWarning } from "./tar-options.js";
