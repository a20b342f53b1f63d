// Shared between Holdall's own packages, which are released together. Not public API.
export { emitCData, emitEntityReference } from "./handler.js";
export {
  NC_NAME,
  XMLNS_NAMESPACE,
  XML_NAMESPACE,
  declarationName,
  declaredPrefix,
  explainBadBinding,
  makeName,
} from "./names.js";
export { withNodeLimit } from "./read-options.js";
export { chunksWithOptions } from "./reading/xml-reader.js";
export { isBlank, normalizeSpace, trimSpace, trimUnshielded } from "./white-space.js";
export {
  checkCharacters,
  checkComment,
  checkLocalName,
  checkProcessingInstruction,
  checkQualifiedName,
} from "./writer/checks.js";
export { formatDocType, formatLiteral } from "./writer/doctype.js";
export { createEncoder } from "./writer/output-encoding.js";
export { writeToString } from "./writer/xml-writer.js";
export { NamespaceFixer } from "./writer/namespace-fixer.js";
export { SPECIMEN, shapeKeeper } from "./shape-keeper.js";
