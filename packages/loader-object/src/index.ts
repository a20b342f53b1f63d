export { ObjectLoader, XmlObject, parseXmlObject } from "./object-loader.js";
export type { ObjectShapeOptions } from "./shape-options.js";
export type { GeneratedSchema, ObjectSchema } from "./object-schema.js";
