// Shared between Holdall's own packages, which are released together. Not public API.
export { abortError, onAbort, raceAbort, throwIfAborted } from "./abort.js";
export { chunksOf, collectBytes, concatBytes, isBytes, mapStreamErrors } from "./bytes.js";
export { describeContent } from "./content-sniffing.js";
export { matchNames } from "./glob.js";
export { KeyedQueue } from "./keyed-queue.js";
export { limitOption } from "./limits.js";
export { foldCase } from "./names.js";
export { hasCode, messageOf, quote, toResourceError } from "./resource-error.js";
export type { Place } from "./resource-error.js";
export { Semaphore } from "./semaphore.js";
export {
  charsetOf,
  detectByteOrderMark,
  detectUnmarkedUtf16,
  resolveEncoding,
} from "./text/encodings.js";
export { DecodingError, StrictDecoder, createFatalDecoder } from "./text/strict-decoder.js";
export { ChangeFeed } from "./change-feed.js";
export { decodeText } from "./text/decode-text.js";
export { parseJson } from "./text/parse-json.js";
export { throwIfCancelled } from "./cancellation.js";
