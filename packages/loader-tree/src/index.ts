export { fromDom, toDom } from "./io/dom.js";
export { readElements } from "./io/read-elements.js";
export type { ReadElementsOptions } from "./io/read-elements.js";
export { toXml, toXmlBytes, toXmlStream } from "./io/to-xml.js";
export { toXmlExcerpt } from "./io/to-xml-excerpt.js";
export type { ToXmlBytesOptions, ToXmlOptions } from "./model/markup.js";
export { TreeBuilder } from "./io/tree-builder.js";
export { TreeLoader } from "./io/tree-loader.js";
export { parseXml } from "./io/parse-xml.js";
export type { KeepFormatOption } from "./io/build-tree.js";
export { walkTree } from "./model/tree-walker.js";
export type { LayoutOptions } from "./model/layout.js";
export { XmlAttribute } from "./model/attribute.js";
export { XmlDocument } from "./model/document.js";
export { XmlElement } from "./model/element.js";
export {
  XmlCData,
  XmlComment,
  XmlDocType,
  XmlEntityRef,
  XmlProcessingInstruction,
  XmlText,
} from "./model/leaves.js";
export type { XmlCharacterData } from "./model/leaves.js";
export { XmlNamespace } from "./model/namespace.js";
export { XmlNode } from "./model/node.js";
export type { XmlContent } from "./model/node.js";
export { XmlParent } from "./model/parent.js";
export type { XmlContentInput } from "./model/parent.js";
export { XPathError } from "./xpath-error.js";
export { select } from "./select/select.js";
export type { SelectOptions, XPathItem, XPathVariable } from "./select/select.js";
