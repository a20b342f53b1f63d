// macOS keeps a file's attributes in "._name" beside it, and in a ZIP archive under "__MACOSX/".
import { foldersOf } from "./names.js";

const IN_FINDERS_FOLDER = /(?:^|\/)__MACOSX\//;
const SIDE_PREFIX = /(?<=^|\/)\._(?=[^/]+$)/;

/** A "._name" is a side file only if there is a file or folder "name" among `all`. */
export function withoutSideFiles(names: readonly string[], all: readonly string[]): string[] {
  let owners: Set<string> | undefined;
  return names.filter((name) => {
    if (IN_FINDERS_FOLDER.test(name)) return false;
    if (!SIDE_PREFIX.test(name)) return true;
    owners ??= new Set(
      all.flatMap((file) => [file, ...foldersOf(file)]).map((owner) => owner.normalize()),
    );
    return !owners.has(name.replace(SIDE_PREFIX, "").normalize());
  });
}
