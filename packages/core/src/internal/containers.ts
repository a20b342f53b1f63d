// Shared between Holdall's own packages, which are released together. Not public API.
export {
  chunksOf,
  collectBytes,
  concatBytes,
  isBytes,
  mapStreamErrors,
} from "../containers/bytes.js";
export { ChangeFeed } from "../containers/change-feed.js";
