import { DirectoryContainer } from "@holdall/container-directory";
import { explainFileError, isMissing } from "@holdall/container-directory/internal";
import { ResourceError, type Container } from "@holdall/core";
import { statSync, type Stats } from "node:fs";
import { fileURLToPath } from "node:url";
import { hasArchiveName, openArchive } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";

/** Takes from `steps` those that turn out to belong to the path, as in a folder named "new!". */
export async function openPath(
  start: string,
  steps: string[],
  options: OpenContainerOptions,
): Promise<Container> {
  const first = start.startsWith("file:") ? fileURLToPath(start) : start;
  for (let taken = 0; taken <= steps.length; taken++) {
    const path = [first, ...steps.slice(0, taken)].join("!/");
    const stats = statIfThere(path);
    if (!stats?.isFile() && !(stats && taken === steps.length)) continue;
    steps.splice(0, taken);
    return stats.isDirectory() ? new DirectoryContainer(path, options) : openArchive(path, options);
  }
  if (options.writable && (steps.length > 0 || hasArchiveName(first)))
    return openArchive(first, options);
  throw new ResourceError("NOT_FOUND", "there is no such folder or archive", { container: first });
}

function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw explainFileError(error, "IO", { container: path });
  }
}
