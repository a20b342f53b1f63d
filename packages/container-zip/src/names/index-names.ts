import { NameIndex } from "@holdall/archive";
import { pace } from "@holdall/core/internal/async";
import type { Entry } from "../format/entry.js";
import type { ZipSettings } from "../zip-options.js";
import { NameDecoder } from "./decode-name.js";

/** This many take a millisecond or two, after which a page may draw. */
const ENTRIES_AT_ONCE = 2048;

/** Folders, and names that leave the root, are left out. */
export async function indexNames(
  entries: readonly Entry[],
  { nameEncoding, ignoreCase }: ZipSettings,
): Promise<NameIndex<Entry>> {
  const names = new NameIndex<Entry>(ignoreCase);
  const decoder = new NameDecoder(nameEncoding);
  for (let start = 0; start < entries.length; start += ENTRIES_AT_ONCE) {
    if (start > 0) await pace();
    addFiles(names, entries.slice(start, start + ENTRIES_AT_ONCE), decoder);
  }
  if (decoder.hasGuessed)
    names.hint =
      'some names are in an unknown code page (set `nameEncoding`, such as "shift_jis" or "gbk")';
  return names;
}

function addFiles(names: NameIndex<Entry>, entries: readonly Entry[], decoder: NameDecoder): void {
  for (const entry of entries) {
    // Decoded first: a Shift_JIS character can end in the byte of a backslash.
    const name = decoder.decode(entry);
    if (!name.endsWith("/") && !name.endsWith("\\") && !entry.hasFolderAttribute)
      names.add(name, entry);
  }
}
