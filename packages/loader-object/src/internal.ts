// Shared between Holdall's own packages, which are released together. Not public API.
export { builtInScalar, isNumberType } from "./shape/built-in-types.js";
export type { Compositor } from "./shape/content-model.js";
export { XSD_NAMESPACE, XSI_NAMESPACE, expand, split } from "./shape/expanded-names.js";
export { scalarOfStored } from "./shape/from-stored.js";
export { Mismatch } from "./shape/scalars.js";
export { allows, type Namespaces } from "./shape/shape.js";
export * from "./shape/stored-shape.js";
