import { NameIndex } from "@holdall/archive";
import { nextTurn, pace } from "@holdall/core/internal/async";
import type { Entry } from "../format/entry.js";
import type { ZipSettings } from "../zip-options.js";
import { NameDecoder, type ReadUnmarked } from "./decode-name.js";

/** This many take a millisecond or two, after which a page may draw. */
const ENTRIES_AT_ONCE = 1024;

/** Folders, and names that leave the root, are left out. */
export async function indexNames(
  entries: readonly Entry[],
  settings: ZipSettings,
  label: string,
): Promise<NameIndex<Entry>> {
  const { nameEncoding = "auto", ignoreCase } = settings;
  let needsCodePage = false;
  const names = await indexWith(entries, ignoreCase, (_, utf8) => {
    // macOS and many Unix tools write UTF-8 without the flag.
    needsCodePage ||= utf8 === undefined || nameEncoding !== "auto";
    return utf8 ?? "";
  });
  return needsCodePage
    ? (await import("./legacy-names.js")).indexLegacyNames(entries, settings, label)
    : names;
}

export async function indexWith(
  entries: readonly Entry[],
  ignoreCase: boolean,
  readUnmarked: ReadUnmarked,
): Promise<NameIndex<Entry>> {
  const names = new NameIndex<Entry>(ignoreCase);
  const decoder = new NameDecoder(readUnmarked);
  for (let start = 0; start < entries.length; start += ENTRIES_AT_ONCE) {
    // Finding so many entries has taken its time already.
    if (entries.length > ENTRIES_AT_ONCE) await (start === 0 ? nextTurn() : pace());
    addFiles(names, entries.slice(start, start + ENTRIES_AT_ONCE), decoder);
  }
  return names;
}

function addFiles(names: NameIndex<Entry>, entries: readonly Entry[], decoder: NameDecoder): void {
  for (const entry of entries) {
    // Decoded first: a Shift_JIS character can end in the byte of a backslash.
    const name = decoder.decode(entry);
    if (name !== "" && !name.endsWith("/") && !name.endsWith("\\") && !entry.hasFolderAttribute) {
      names.add(name, entry);
    } else {
      names.folders.push(name);
      // The CRC-32 of no bytes is zero, whatever size a tool gives a folder. AES may store none.
      if (entry.crc32 !== 0 || (entry.isEncrypted && entry.uncompressedSize > 0))
        names.leaveOut(name, "it has content, but no file's name");
    }
  }
}
