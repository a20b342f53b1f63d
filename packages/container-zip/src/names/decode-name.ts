import { createFatalDecoder } from "@holdall/core/internal/text";
import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import { getFileNameLowLevel } from "yauzl";
import type { Entry } from "../format/central-directory.js";
import { ExtraField, Flag } from "../format/records.js";

/** Turns the bytes of entry names into text. */
export class NameDecoder {
  /** Set once a name has been read as CP437 for want of anything better. */
  hasGuessed = false;

  /** `encoding` is a standard name, or "cp437". */
  constructor(private readonly encoding: string | undefined) {}

  decode(entry: Entry): string {
    const unicodePath = readUnicodePath(entry);
    if (unicodePath !== undefined) return unicodePath;
    const latin1 = entry.directory.toString(
      "latin1",
      entry.nameStart,
      entry.nameStart + entry.fileNameLength,
    );
    if (!/[\x80-\xff]/.test(latin1)) return latin1;

    const { fileName } = entry;
    const isMarked = (entry.generalPurposeBitFlag & Flag.Utf8Name) !== 0;
    if (isMarked && isUtf8(fileName)) return fileName.toString();
    const chosen = this.#decodeAsChosen(fileName);
    if (chosen !== undefined) return chosen;
    // macOS and many Unix tools write UTF-8 without the flag.
    if (isUtf8(fileName)) return fileName.toString();
    this.hasGuessed = true;
    return decodeCp437(fileName);
  }

  #decodeAsChosen(fileName: Buffer): string | undefined {
    if (this.encoding === undefined) return undefined;
    try {
      return this.encoding === "cp437"
        ? decodeCp437(fileName)
        : createFatalDecoder(this.encoding).decode(fileName);
    } catch {
      // An archive that several tools have added to has names in several encodings.
      return undefined;
    }
  }
}

/** WinZip and WinRAR put the real name here. It is void if a later tool has renamed the entry. */
function readUnicodePath(entry: Entry): string | undefined {
  const field = entry.findExtra(ExtraField.UnicodePath);
  if (
    !field ||
    field.length <= 5 ||
    field[0] !== 1 ||
    field.readUInt32LE(1) !== crc32(entry.fileName)
  )
    return undefined;
  return isUtf8(field.subarray(5)) ? field.toString("utf8", 5) : undefined;
}

function decodeCp437(fileName: Buffer): string {
  return getFileNameLowLevel(0, fileName, [], false);
}
