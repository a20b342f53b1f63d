import picomatch from "picomatch/posix.js";
import { withoutSideFiles } from "./side-files.js";

/** The names that match, sorted, without the side files of macOS unless the glob asks for those. */
export function matchNames(names: readonly string[], glob?: string, ignoreCase = false): string[] {
  if (glob === undefined) return names.toSorted();
  const matches = matchLiterally(names, glob, ignoreCase);
  const asksForThem = /^(?:\.?\/)*\*\*$|\._|__MACOSX/i.test(glob);
  return asksForThem ? matches : withoutSideFiles(matches, names);
}

/** A glob that is itself a name, like "[a].xml", means that name, after "!" too. */
export function matchLiterally(
  names: readonly string[],
  glob: string,
  ignoreCase = false,
): string[] {
  const pattern = glob.replace(/^(?:\.?\/)+/, "");
  if (names.includes(pattern)) return [pattern];
  if (/^!(?!\()/.test(pattern)) {
    const excluded = new Set(matchLiterally(names, pattern.slice(1), ignoreCase));
    return names.filter((name) => !excluded.has(name)).sort();
  }
  if (pattern === "") return [];
  // The "s" flag lets wildcards cross the line breaks that a name may hold.
  const matches = picomatch(escapeGroups(pattern.normalize()), {
    dot: true,
    flags: ignoreCase ? "si" : "s",
  });
  return names.filter((name) => matches(name.normalize())).sort();
}

/** picomatch would take the brackets of "photos (1)" for a regular expression's. Those of "@(a|b)" stay. */
function escapeGroups(glob: string): string {
  return glob.replace(/\\.|[@!+?*]\((?:[^()]|\([^()]*\))*\)|[()|]/g, (token) =>
    token.length === 1 ? `\\${token}` : token,
  );
}
