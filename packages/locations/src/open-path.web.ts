// In a page, a path is a URL that is relative to the page's own.
export { openUrl as openPath } from "./open-url.js";
