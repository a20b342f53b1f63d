export { DomBuilder } from "./dom-builder.js";
export { DomDocument, DomLoader, parseDom } from "./dom-loader.js";
export { walkDom } from "./walk-dom.js";
export type { DomNode } from "./walk-dom.js";
