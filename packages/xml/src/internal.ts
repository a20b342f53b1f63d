// Shared between Holdall's own packages, which are released together. Not public API.
export { codePointLabel, findForbidden } from "./characters.js";
export { findDocTypeEnd } from "./dtd/dtd-parser.js";
export { joinReference, locate } from "./external/catalog.js";
export { readLinked } from "./external/read-linked.js";
export { copyCatalog } from "./external/catalog-option.js";
export { createLinkLoaders } from "./external/linked-file.js";
export { writableAs } from "./xml-loader.js";
export { ByteDecoder } from "./parser/byte-decoder.js";
export { CoreReader, readPrepared } from "./parser/core-reader.js";
export type { AttributeDefinition, Dtd } from "./parser/dtd.js";
export { PREDEFINED } from "./parser/entities.js";
export { htmlEntity } from "./parser/html-entities.js";
export { NamespaceScope } from "./parser/namespace-scope.js";
export type { ReaderPlugins, TracingHandler } from "./parser/plugins.js";
export { Escaper } from "./writer/escaper.js";
export type { Repertoire } from "./writer/escaper.js";
export { emitCData, emitEntityReference, type UnresolvedReferences } from "./handler.js";
export {
  NC_NAME,
  NMTOKEN,
  WHOLE_QUALIFIED_NAME,
  WHOLE_NC_NAME,
  XMLNS_NAMESPACE,
  XML_NAMESPACE,
  declarationName,
  declaredPrefix,
  isDeclaration,
  explainBadBinding,
  intern,
  makeName,
} from "./names.js";
export { withNodeLimit } from "./read-options.js";
export { chunksWithOptions, prepare } from "./xml-reader.js";
export { isBlank, normalizeSpace, trimSpace, trimUnshielded } from "./white-space.js";
export {
  checkCharacters,
  checkComment,
  checkLocalName,
  checkProcessingInstruction,
  checkQualifiedName,
  spreadDashes,
} from "./writer/checks.js";
export { ReferenceGuard, formatDocType, formatLiteral } from "./writer/doctype.js";
export { createEncoder } from "./writer/output-encoding.js";
export { writeToString } from "./writer/xml-writer.js";
export { NamespaceFixer } from "./writer/namespace-fixer.js";
export { SPECIMEN, shapeKeeper } from "./shape-keeper.js";
