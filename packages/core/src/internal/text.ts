// Shared between Holdall's own packages, which are released together. Not public API.
export { describeContent } from "../text/content-sniffing.js";
export { decodeText } from "../text/decode-text.js";
export {
  charsetOf,
  detectByteOrderMark,
  detectUnmarkedUtf16,
  resolveEncoding,
} from "../text/encodings.js";
export { parseJson } from "../text/parse-json.js";
export {
  DecodingError,
  StrictDecoder,
  createDecoder,
  createFatalDecoder,
  decodeWithNode,
  unfinishedUtf8Length,
} from "../text/strict-decoder.js";
