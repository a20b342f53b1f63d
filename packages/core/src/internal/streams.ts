// Shared between Holdall's own packages, which are released together. Not public API.
export {
  discardStream,
  openUntilAborted,
  toReadableStream,
  untilAborted,
} from "../containers/streams.js";
export type { ByteStream } from "../containers/streams.js";
