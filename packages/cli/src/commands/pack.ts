import { packZip } from "@holdall/container-zip";
import type { ResourceManager } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import { matchLiterally } from "@holdall/core/internal/globs";
import {
  listNames,
  nothingMatches,
  warn,
  withLocation,
  type LocationOptions,
} from "../location.js";
import { runLongWork } from "../long-work.js";

export function pack(
  folder: string,
  destination: string,
  options: LocationOptions & { include?: string[]; keepMetadata?: boolean },
): Promise<void> {
  return withLocation(folder, options, async (manager, container) => {
    const included = await chooseNames(manager, options.include ?? [], container.ignoreCase);
    await runLongWork((controls) =>
      packZip(container, destination, {
        ...controls,
        include: (name) => included.has(name),
        keepMetadata: options.keepMetadata,
        onWarning: warn,
      }),
    );
  });
}

/** A file is packed if one of the plain globs matches it, and every one that begins with "!" does. */
async function chooseNames(
  manager: ResourceManager,
  globs: string[],
  ignoreCase?: boolean,
): Promise<Set<string>> {
  const all = await listNames(manager, undefined);
  const exclusions = globs.filter((glob) => /^!(?!\()/.test(glob) && !all.includes(glob));
  const plain = globs.filter((glob) => !exclusions.includes(glob));
  const matches = await Promise.all(plain.map((glob) => listNames(manager, glob)));
  let names = plain.length > 0 ? matches.flat() : await manager.listResources(exclusions[0]);
  for (const glob of exclusions) {
    const spared = new Set(matchLiterally(all, glob, ignoreCase));
    names = names.filter((name) => spared.has(name));
  }
  for (const glob of exclusions) warnIfFolder(glob, names);
  if (names.length === 0) throw nothingMatches(globs.join(" "));
  return new Set(names);
}

/** Other archivers take "!secrets" for all that the folder holds. */
function warnIfFolder(exclusion: string, packed: readonly string[]): void {
  const folder = exclusion.replace(/^!(?:\.?\/)*|\/+$/g, "");
  if (!packed.some((name) => name.startsWith(`${folder}/`))) return;
  const advice = `use ${quote(`!${folder}/**`)} to leave them out`;
  warn({ message: `${quote(exclusion)} names a folder, and its files are packed; ${advice}` });
}
