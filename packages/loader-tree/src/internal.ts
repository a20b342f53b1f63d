// Shared between Holdall's own packages, which are released together. Not public API.
export { filterElements } from "./select/filter-elements.js";
export { writeTree } from "./io/to-xml.js";
export { weighTree } from "./io/weigh-tree.js";
export { CodePage } from "./format/code-page.js";
export { MAX_NODES } from "./io/build-tree.js";
export { NodeAssembler } from "./io/node-assembler.js";
export { SPECIAL_NUMBERS } from "./model/attribute.js";
export { CHECKED } from "./model/leaves.js";
export { findNamespace } from "./model/query-prefixes.js";
export { boundOn, scopeAt } from "./model/scope.js";
export { encodeUtf16 } from "./format/encodings.js";
export { countRestructurings, watchTree } from "./model/change-watch.js";
