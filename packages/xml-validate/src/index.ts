export { validateBagItems } from "./bag-items.js";
export { SchemaLoader } from "./schema-loader.js";
export { XmlValidationError } from "./validation-error.js";
export type { XmlProblem } from "./validation-error.js";
export { validateWith } from "./validate-with.js";
export { XmlSchema } from "./xml-schema.js";
export { validateWithDoctype } from "./doctype/validate-with-doctype.js";
