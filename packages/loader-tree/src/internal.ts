// Shared between Holdall's own packages, which are released together. Not public API.
export { filterElements } from "./xpath/filter-elements.js";
export { writeTree } from "./io/to-xml.js";
export { weighTree } from "./io/weigh-tree.js";
