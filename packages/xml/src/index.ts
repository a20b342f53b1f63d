export type {
  XmlAttributeEvent,
  XmlDeclaration,
  XmlDocTypeEvent,
  XmlHandler,
  XmlName,
  XmlNotation,
} from "./handler.js";
export type { XmlLimits } from "./limits.js";
export type { XmlReadOptions } from "./read-options.js";
export { XmlReader, readXml, streamXml } from "./xml-reader.js";
export type { XmlChunkSource } from "./xml-reader.js";
export type { XmlOutputEncoding } from "./writer/output-encoding.js";
export { XmlWriter } from "./writer/xml-writer.js";
export type { XmlWriterOptions } from "./writer/xml-writer.js";
export { XmlError } from "./xml-error.js";
export type { XmlPlace, XmlWarning } from "./xml-error.js";
export { XmlLoader } from "./xml-loader.js";
export type { XmlLoaderOptions, XmlValidator } from "./xml-loader.js";
export type { XmlCatalog } from "./external/catalog.js";
