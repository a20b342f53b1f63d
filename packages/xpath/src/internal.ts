// Shared between Holdall's own packages, which are released together. Not public API.
// Loads late, with the first stylesheet.
export { asBoolean, asNodes, asNumber, asText } from "./compiled.js";
export type { Compiled, Run } from "./compiled.js";
export { Compiler } from "./compiler.js";
export type { Names } from "./compiler.js";
export { topOf } from "./document-order.js";
export { Evaluation } from "./evaluation.js";
export { CORE_FUNCTIONS, parseXPath } from "./grammar/parser.js";
export type { Call, Expression, Path, ValueType } from "./grammar/syntax.js";
export {
  XPathNamespace,
  attributeValue,
  beginsText,
  isCharacterData,
  isContent,
  isParent,
  nameOf,
  nextOutside,
  stringValue,
} from "./nodes.js";
export type { Parent } from "./nodes.js";
export { admitValue } from "./outside-values.js";
export { Want } from "./step.js";
export type { CompiledStep } from "./step.js";
export {
  NO_NODES,
  formatNumber,
  isNodeSet,
  toBoolean,
  toNodeSet,
  toNumber,
  toText,
} from "./values.js";
export type { Fragment, NodeSet, Value } from "./values.js";
