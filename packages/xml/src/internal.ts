// Shared between Holdall's own packages, which are released together. Not public API.
export { codePointLabel, findForbidden } from "./characters.js";
export { findDocTypeEnd } from "./dtd/dtd-parser.js";
export { joinReference, locate } from "./external/catalog.js";
export { readLinked } from "./external/read-linked.js";
export { copyCatalog } from "./loading/catalog-option.js";
export { createLinkLoaders } from "./loading/linked-file.js";
export { writableAs } from "./loading/xml-loader.js";
export { ByteDecoder } from "./reader/byte-decoder.js";
export { CoreReader, readPrepared } from "./reader/core-reader.js";
export type { AttributeDefinition, Dtd } from "./reader/dtd.js";
export { PREDEFINED } from "./reader/entities.js";
export { htmlEntity } from "./reader/html-entities.js";
export { NamespaceScope } from "./reader/namespace-scope.js";
export type { ReaderPlugins, TracingHandler } from "./reader/plugins.js";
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
  explainBadBinding,
  intern,
  makeName,
} from "./names.js";
export { withNodeLimit } from "./read-options.js";
export { chunksWithOptions, prepare } from "./reading/xml-reader.js";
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
export { createEncoder, repertoireOf } from "./writer/output-encoding.js";
export { writeToString } from "./writer/xml-writer.js";
export { NamespaceFixer } from "./writer/namespace-fixer.js";
export { SPECIMEN, shapeKeeper } from "./shape-keeper.js";
export { CORE_FUNCTIONS, XPathSyntaxError, isXPath10, parseXPath } from "./xpath-grammar/parser.js";
export type {
  Axis,
  Call,
  Expression,
  NodeTest,
  Path,
  Step,
  ValueType,
} from "./xpath-grammar/syntax.js";
