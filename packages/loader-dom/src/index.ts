export { DomBuilder, DomDocument, walkDom } from "@holdall/xml-dom";
export type { DomNode } from "@holdall/xml-dom";
export { DomLoader, parseDom } from "./dom-loader.js";
