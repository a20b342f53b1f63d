import picomatch from "picomatch/posix.js";

/** The names that match, sorted. A glob that is itself a name, like "[a].xml", means that name. */
export function matchNames(names: readonly string[], glob?: string): string[] {
  if (glob === undefined) return names.toSorted();
  const pattern = glob.replace(/^(?:\.?\/)+/, "");
  if (names.includes(pattern)) return [pattern];
  if (pattern === "") return [];
  // The "s" flag lets wildcards cross the line breaks that a name may hold.
  const matches = picomatch(pattern, { dot: true, flags: "s" });
  return names.filter((name) => matches(name)).sort();
}
