import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceError, copyResources, type Container } from "@holdall/core";
import { CopySource, infoOf } from "@holdall/core/internal/containers";
import { existsSync, lstatSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import {
  findNames,
  isPattern,
  nothingMatches,
  warn,
  withLocation,
  type LocationOptions,
} from "../location.js";
import { runLongWork } from "../long-work.js";

export function extract(
  location: string,
  folder: string,
  glob: string | undefined,
  options: LocationOptions & { overwrite?: boolean },
): Promise<void> {
  return withLocation(location, options, async (manager, container) => {
    const names = await (glob === undefined || isPattern(glob)
      ? listAll(container, glob)
      : findNames(manager, glob));
    if (!options.overwrite && existsSync(folder)) refuseToReplace(folder, names);
    mkdirSync(folder, { recursive: true });
    const chosen: Container = {
      label: container.label,
      list: async () => names,
      open: (name, options) => container.open(name, options),
      stat: (name, options) => infoOf(container, name, options),
      orderForReading: container.orderForReading?.bind(container),
    };
    await runLongWork((controls) =>
      copyResources(chosen, new DirectoryContainer(folder), { ...controls, onWarning: warn }),
    );
  });
}

async function listAll(container: Container, glob: string | undefined): Promise<string[]> {
  const names = await new CopySource(container, { include: glob, onWarning: warn }).list();
  if (names.length === 0 && glob !== undefined) throw nothingMatches(glob);
  return names;
}

/** Checked for all before any is written, so that a refusal leaves the folder as it was. */
function refuseToReplace(folder: string, names: readonly string[]): void {
  const isTaken = (name: string): boolean =>
    lstatSync(join(folder, name), { throwIfNoEntry: false }) !== undefined;
  const topOf = (name: string): string => name.split("/", 1)[0];
  const takenTops = new Set([...new Set(names.map(topOf))].filter(isTaken));
  const taken = names.filter((name) => takenTops.has(topOf(name)) && isTaken(name));
  if (taken.length === 0) return;
  const others = taken.length > 1 ? `, like ${taken.length - 1} more` : "";
  const reason = `it exists already${others}; nothing was extracted, and --overwrite would replace it`;
  throw new ResourceError("SAVE_FAILED", reason, { resourceName: taken[0], container: folder });
}
