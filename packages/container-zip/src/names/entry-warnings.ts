import type { NameIndex } from "@holdall/archive";
import type { ResourceWarning } from "@holdall/core";
import { toWarning } from "@holdall/core/internal/errors";
import { isFromUnix } from "../format/entry-details.js";
import type { Entry } from "../format/entry.js";

/** One for each entry that is lost, hidden or renamed. Only a listing tells of a name that nobody could ask for. */
export function* warningsOf(
  names: NameIndex<Entry>,
  container: string,
): Generator<ResourceWarning> {
  // Tools on Windows write backslashes for slashes, and in an unknown code page one may be half a character.
  const isNoNews = (entry: Entry): boolean =>
    !isFromUnix(entry) || (names.hint !== undefined && entry.fileName.some((byte) => byte > 127));
  const refused = new Set(names.refused);
  for (const [name, reason] of names.warnings(isNoNews))
    if (!refused.has(name)) yield toWarning(reason, container, name);
}
