export { DomBuilder } from "./dom-builder.js";
export { DomDocument } from "./dom-document.js";
export { declarationOf, walkDom } from "./walk-dom.js";
export type { DomNode } from "./walk-dom.js";
