import { DirectoryContainer } from "@holdall/container-directory";
import { explainFileError, isMissing } from "@holdall/container-directory/internal";
import { ResourceError, type Container } from "@holdall/core";
import { statSync, type Stats } from "node:fs";
import { fileURLToPath } from "node:url";
import { openArchive } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";

/** Takes from `steps` those that turn out to belong to the path, as in a folder named "new!". */
export async function openPath(
  start: string,
  steps: string[],
  options: OpenContainerOptions,
): Promise<Container> {
  const first = start.startsWith("file:") ? fileURLToPath(start) : start;
  let path = first;
  let stats = statIfThere(path);
  while (!stats?.isFile() && steps.length > 0) stats = statIfThere((path += `!/${steps.shift()}`));
  if (!stats)
    throw new ResourceError("NOT_FOUND", "there is no such folder or archive", {
      container: first,
    });
  return stats.isDirectory() ? new DirectoryContainer(path, options) : openArchive(path, options);
}

function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw explainFileError(error, "IO", { container: path });
  }
}
