import { describeContent } from "./content-sniffing.js";
import { ResourceError, quote } from "../errors/resource-error.js";
import {
  charsetOf,
  detectByteOrderMark,
  detectUnmarkedUtf16,
  resolveEncoding,
} from "./encodings.js";
import { DecodingError, StrictDecoder } from "./strict-decoder.js";

const BLOCK_BYTES = 32 * 1024;
const ADVICE = 'set the `encoding` option, as in new TextLoader({ encoding: "windows-1252" })';

export function decodeText(
  bytes: Uint8Array,
  option: string | undefined,
  mediaType: string | undefined,
  advice = ADVICE,
): string {
  const mark = detectByteOrderMark(bytes);
  const label = option ?? mark ?? charsetOf(mediaType) ?? "utf-8";
  let encoding = resolveEncoding(label);
  if (!encoding)
    throw new ResourceError("UNSUPPORTED", `the encoding ${quote(label)} is not supported`);
  // "utf-16" leaves the byte order open.
  if (encoding === "utf-16le" && mark === "utf-16be") encoding = mark;

  const unmarked =
    option === undefined && encoding === "utf-8" && !mark && detectUnmarkedUtf16(bytes);
  if (unmarked) {
    const reason = `it looks like UTF-16 without a byte-order mark; if so, set the \`encoding\` option to "${unmarked}"`;
    throw new ResourceError("LOAD_FAILED", reason);
  }

  const decoder = new StrictDecoder(encoding);
  let text = "";
  try {
    // Left in the first block, the mark would double the memory of a text that is otherwise Latin-1.
    const markLength = mark === "utf-8" && encoding === "utf-8" ? 3 : 0;
    decoder.write(bytes.subarray(0, markLength));
    for (let start = markLength; start < bytes.length; start += BLOCK_BYTES) {
      text += decoder.write(bytes.subarray(start, start + BLOCK_BYTES));
    }
    decoder.end();
  } catch (cause) {
    if (!(cause instanceof DecodingError)) throw cause;
    const looks = describeContent(bytes);
    const hint = looks && !/JSON|XML|HTML/.test(looks) ? ` (it looks like ${looks})` : "";
    throw new ResourceError(
      "LOAD_FAILED",
      `${cause.message}${hint}; if it is in another encoding, ${advice}`,
      { cause },
    );
  }
  return text.replace(/^\ufeff+/, "");
}
