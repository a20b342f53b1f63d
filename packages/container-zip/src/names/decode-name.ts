import { crc32 } from "@holdall/compression";
import { createFatalDecoder } from "@holdall/core/internal/text";
import type { Entry } from "../format/entry.js";
import { ExtraField, Flag, readUInt32 } from "../format/records.js";
import { spellBytes } from "./ascii.js";
import { decodeCp437 } from "./cp437.js";

const WINDOW_BYTES = 128 * 1024;
const NOT_ASCII = /[^\0-\x7f]/;

const decoders = /* @__PURE__ */ new Map<string, ReturnType<typeof createFatalDecoder>>();

/** Turns the bytes of entry names into text. */
export class NameDecoder {
  /** Set once a name has been read as CP437 for want of anything better. */
  hasGuessed = false;
  /** A stretch of the directory as text: cutting names from it is far cheaper than decoding each. */
  #window = "";
  #windowStart = 0;

  /** `encoding` is a standard name, or "cp437". */
  constructor(private readonly encoding: string | undefined) {}

  decode(entry: Entry): string {
    const unicodePath = readUnicodePath(entry);
    if (unicodePath !== undefined) return unicodePath;
    const spelled = this.#spell(entry);
    if (!NOT_ASCII.test(spelled)) return spelled;

    const { fileName } = entry;
    const isMarked = (entry.generalPurposeBitFlag & Flag.Utf8Name) !== 0;
    const name =
      (isMarked ? decodeAs("utf-8", fileName) : undefined) ??
      // An archive that several tools have added to has names in several encodings.
      (this.encoding && decodeAs(this.encoding, fileName)) ??
      // macOS and many Unix tools write UTF-8 without the flag.
      decodeAs("utf-8", fileName);
    if (name !== undefined) return name;
    this.hasGuessed = true;
    return decodeCp437(fileName);
  }

  #spell({ directory, nameStart, fileNameLength }: Entry): string {
    let start = nameStart - this.#windowStart;
    if (start < 0 || start + fileNameLength > this.#window.length) {
      this.#window = spellBytes(directory.subarray(nameStart, nameStart + WINDOW_BYTES));
      this.#windowStart = nameStart;
      start = 0;
    }
    return this.#window.slice(start, start + fileNameLength);
  }
}

/** `undefined` if the bytes are not valid in the encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (encoding === "cp437") return decodeCp437(bytes);
  try {
    if (!decoders.has(encoding)) decoders.set(encoding, createFatalDecoder(encoding));
    return decoders.get(encoding)!.decode(bytes);
  } catch {
    return undefined;
  }
}

/** WinZip and WinRAR put the real name here. It is void if a later tool has renamed the entry. */
function readUnicodePath(entry: Entry): string | undefined {
  const field = entry.findExtra(ExtraField.UnicodePath);
  return field &&
    field.length > 5 &&
    field[0] === 1 &&
    readUInt32(field, 1) === crc32(entry.fileName)
    ? decodeAs("utf-8", field.subarray(5))
    : undefined;
}
