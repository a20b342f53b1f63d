import picomatch from "picomatch/posix.js";

/** The names that match, sorted. A glob that is itself a name, like "[a].xml", means that name, after "!" too. */
export function matchNames(names: readonly string[], glob?: string, ignoreCase = false): string[] {
  if (glob === undefined) return names.toSorted();
  const pattern = glob.replace(/^(?:\.?\/)+/, "");
  if (names.includes(pattern)) return [pattern];
  if (/^!(?!\()/.test(pattern)) {
    const excluded = new Set(matchNames(names, pattern.slice(1), ignoreCase));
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
