export type { BatchOptions, Progress } from "./batch.js";
export {
  BytesResource,
  JsonLoader,
  JsonResource,
  TextLoader,
  TextResource,
} from "./built-in-loaders.js";
export type { DecodingLoaderOptions } from "./built-in-loaders.js";
export type { CacheOptions, CacheStats } from "./cache.js";
export type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceStream,
  StopWatching,
} from "./container.js";
export type { CachePolicy, Resource, ResourceLoader } from "./loader.js";
export { MemoryContainer } from "./memory-container.js";
export { normalizeName } from "./names.js";
export { OverlayContainer } from "./overlay-container.js";
export type { OverlayLayer } from "./overlay-container.js";
export { ResourceError } from "./resource-error.js";
export type { ResourceErrorCode, ResourceErrorOptions } from "./resource-error.js";
export { ResourceManager } from "./resource-manager.js";
export type { ResourceManagerOptions } from "./resource-manager.js";
export { resourceType } from "./resource-type.js";
export type { ResourceToken, ResourceType } from "./resource-type.js";
export type { LoadTrace } from "./tracing.js";
