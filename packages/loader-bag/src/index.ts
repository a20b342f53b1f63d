export { BagItem } from "./bag-item.js";
export { BagLoader, openBag } from "./bag-loader.js";
export type { BagInput, BagValue, ItemOptions } from "./values.js";
export { XmlBag } from "./xml-bag.js";
