// Shared between Holdall's own packages, which are released together. Not public API.
export { BaseUrl } from "./base-url.js";
export { browserCache } from "./browsers.js";
export { TransientError } from "./exchange.js";
export { HttpClient, parseRetryAfter } from "./http-client.js";
export type { HttpRequest } from "./http-client.js";
export { redact } from "./redaction.js";
export { conditionToReplace } from "./versions.js";
