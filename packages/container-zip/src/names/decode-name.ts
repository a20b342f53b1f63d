import { crc32 } from "@holdall/compression";
import { createFatalDecoder } from "@holdall/core/internal/text";
import type { Entry } from "../format/entry.js";
import { ExtraField, Flag, readUInt32 } from "../format/records.js";
import { NOT_ASCII, spellBytes } from "./spelling.js";

/** Short enough for the young generation of the heap, where strings are cheap. */
const WINDOW_BYTES = 16 * 1024;

const decoders = /* @__PURE__ */ new Map<string, ReturnType<typeof createFatalDecoder>>();

/** Reads a name that does not say what it is in. `utf8` is the name as UTF-8, if it is valid as that. */
export type ReadUnmarked = (bytes: Uint8Array, utf8: string | undefined) => string;

/** Turns the bytes of entry names into text. */
export class NameDecoder {
  /** A stretch of the directory as text: cutting names from it is far cheaper than decoding each. */
  #window = "";
  #windowStart = 0;

  constructor(private readonly readUnmarked: ReadUnmarked) {}

  decode(entry: Entry): string {
    const unicodePath = readUnicodePath(entry);
    if (unicodePath !== undefined) return unicodePath;
    const spelled = this.#spell(entry);
    if (!NOT_ASCII.test(spelled)) return spelled;
    const utf8 = decodeAs("utf-8", entry.fileName);
    if (utf8 === spelled) return utf8;
    const isMarked = (entry.generalPurposeBitFlag & Flag.Utf8Name) !== 0;
    return isMarked && utf8 !== undefined ? utf8 : this.readUnmarked(entry.fileName, utf8);
  }

  #spell({ directory, nameStart, fileNameLength }: Entry): string {
    let start = nameStart - this.#windowStart;
    if (start < 0 || start + fileNameLength > this.#window.length) {
      this.#window = spellBytes(
        directory.subarray(nameStart, nameStart + Math.max(fileNameLength, WINDOW_BYTES)),
      );
      this.#windowStart = nameStart;
      start = 0;
    }
    return this.#window.slice(start, start + fileNameLength);
  }
}

/** `undefined` if the bytes are not valid in the encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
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
