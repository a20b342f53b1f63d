import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceError, copyResources, type Container, type ResourceManager } from "@holdall/core";
import { infoOf, type ListOptions } from "@holdall/core/internal/containers";
import { quote } from "@holdall/core/internal/errors";
import { lstatSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { findNames, warn, withLocation, type LocationOptions } from "../location.js";
import { runLongWork } from "../long-work.js";

export function extract(
  location: string,
  folder: string,
  glob: string | undefined,
  options: LocationOptions & { overwrite?: boolean },
): Promise<void> {
  return withLocation(location, options, async (manager, container) => {
    const names = await (glob === undefined
      ? listAll(manager, container)
      : findNames(manager, glob));
    if (!options.overwrite) refuseToReplace(folder, names);
    mkdirSync(folder, { recursive: true });
    const chosen: Container = {
      label: container.label,
      list: async () => names,
      open: (name, options) => container.open(name, options),
      stat: (name, options) => infoOf(container, name, options),
      orderForReading: container.orderForReading?.bind(container),
    };
    await runLongWork((controls) =>
      copyResources(chosen, new DirectoryContainer(folder), controls),
    );
  });
}

function listAll(manager: ResourceManager, container: Container): Promise<string[]> {
  const options: ListOptions = {
    onLeftOut: (name, reason) => warn({ message: `${quote(name)} is left out, since ${reason}` }),
  };
  return container.list?.(options) ?? manager.listResources();
}

/** Checked for all before any is written, so that a refusal leaves the folder as it was. */
function refuseToReplace(folder: string, names: readonly string[]): void {
  const taken = names.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
  if (taken.length === 0) return;
  const others = taken.length > 1 ? `, like ${taken.length - 1} more` : "";
  const reason = `it exists already${others}; nothing was extracted, and --overwrite would replace it`;
  throw new ResourceError("SAVE_FAILED", reason, { resourceName: taken[0], container: folder });
}
