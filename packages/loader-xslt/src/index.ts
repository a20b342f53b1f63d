export type { TransformOptions, XsltLimits, XsltResult } from "./options.js";
export { Stylesheet } from "./stylesheet.js";
export { XsltError } from "./xslt-error.js";
export { XsltLoader } from "./xslt-loader.js";
export type { XsltLoaderOptions } from "./xslt-loader.js";
