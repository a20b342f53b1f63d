export type { BatchOptions, Progress } from "./manager/batch.js";
export { BytesResource, TextLoader, TextResource } from "./loaders/built-in-loaders.js";
export type { DecodingLoaderOptions } from "./loaders/built-in-loaders.js";
export { JsonLoader, JsonResource } from "./loaders/json-loader.js";
export type { JsonLoaderOptions } from "./loaders/json-loader.js";
export { ShapeError } from "./schemas/shape-error.js";
export type { ShapeProblem } from "./schemas/shape-error.js";
export type { StandardSchema } from "./schemas/standard-schema.js";
export type { CacheOptions, CacheStats } from "./cache/cache.js";
export type {
  AbortOptions,
  Container,
  RandomAccess,
  ResourceInfo,
  ResourceStream,
  StopWatching,
} from "./containers/container.js";
export { copyResources } from "./copying/copy-resources.js";
export type { CopyOptions } from "./copying/copy-resources.js";
export type { CachePolicy, DependencyOptions, Resource, ResourceLoader } from "./loaders/loader.js";
export { MemoryContainer } from "./containers/memory-container.js";
export { normalizeName } from "./names/names.js";
export { resolveReference } from "./names/references.js";
export { OverlayContainer } from "./containers/overlay-container.js";
export type { OverlayLayer } from "./containers/overlay-container.js";
export { ResourceError } from "./errors/resource-error.js";
export type { ResourceErrorCode, ResourceErrorOptions } from "./errors/resource-error.js";
export type { ResourceWarning } from "./errors/warnings.js";
export { ResourceManager } from "./manager/resource-manager.js";
export type { ResourceManagerOptions } from "./manager/resource-manager.js";
export { resourceType } from "./loaders/resource-type.js";
export type { ResourceToken, ResourceType } from "./loaders/resource-type.js";
export type { LoadTrace } from "./manager/tracing.js";
