export type { XPathNamespace, XPathNode } from "./nodes.js";
export type { XPathValue } from "./outside-values.js";
export type { XPathFunction, XPathOptions, XPathVariables } from "./query.js";
export { XPath } from "./xpath.js";
