import type { NameIndex } from "@holdall/archive";
import { quote } from "@holdall/core/internal/errors";
import { isFromUnix } from "./format/entry-details.js";
import type { Entry } from "./format/entry.js";
import type { ZipWarning } from "./zip-options.js";

export function toWarning(reason: string, container: string, resourceName?: string): ZipWarning {
  const place = resourceName === undefined ? container : `${quote(resourceName)} in ${container}`;
  return { message: `${place}: ${reason}`, resourceName };
}

/** One for each entry that is lost, hidden or renamed. Only a listing tells of a name that nobody could ask for. */
export function* warningsOf(names: NameIndex<Entry>, container: string): Generator<ZipWarning> {
  // Tools on Windows write backslashes for slashes, and in an unknown code page one may be half a character.
  const isNoNews = (entry: Entry): boolean =>
    !isFromUnix(entry) || (names.hint !== undefined && entry.fileName.some((byte) => byte > 127));
  const refused = new Set(names.refused);
  for (const [name, reason] of names.warnings(isNoNews))
    if (!refused.has(name)) yield toWarning(reason, container, name);
}
