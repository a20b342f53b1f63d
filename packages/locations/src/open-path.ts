import { DirectoryContainer } from "@holdall/container-directory";
import { explainFileError, isMissing } from "@holdall/files";
import { ResourceError, type Container } from "@holdall/core";
import { closeSync, openSync, readSync, statSync, type Stats } from "node:fs";
import { fileURLToPath } from "node:url";
import { HEAD_BYTES, hasZipName, openArchive } from "./archives.js";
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
    if (!stats || (stats.isDirectory() && taken < steps.length)) continue;
    steps.splice(0, taken);
    if (stats.isDirectory()) return new DirectoryContainer(path, options);
    if (stats.isFIFO()) return (await import("./open-pipe.js")).openPipe(path, options);
    return openArchive(path, path, stats.isFile() ? readHead(path) : new Uint8Array(0), options);
  }
  if (options.writable && (steps.length > 0 || hasZipName(first)))
    return openArchive(first, first, new Uint8Array(0), options);
  throw new ResourceError("NOT_FOUND", "there is no such folder or archive", { container: first });
}

/** Empty if the file cannot be read. The container that is then opened says why. */
function readHead(path: string): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES);
  let descriptor: number | undefined;
  try {
    return head.subarray(0, readSync((descriptor = openSync(path, "r")), head));
  } catch {
    return new Uint8Array(0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw explainFileError(error, "IO", { container: path });
  }
}
