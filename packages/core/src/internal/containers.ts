// Shared between Holdall's own packages, which are released together. Not public API.
export {
  chunksOf,
  collectBytes,
  concatBytes,
  copyChunks,
  encodeUtf8,
  isBytes,
  mapStreamErrors,
} from "../containers/bytes.js";
export { ChangeFeed } from "../containers/change-feed.js";
export { accessBlob, isBlob } from "../containers/blobs.js";
export { exists } from "../containers/exists.js";
export { accessBytes, checkRange, readRange, streamRange } from "../containers/ranges.js";
export { setTraits, traitsOf } from "../containers/traits.js";
export type { Traits } from "../containers/traits.js";
