import {
  explainFileError,
  versionAt,
  writeAtomically,
} from "@holdall/container-directory/internal";
import {
  ResourceError,
  type AbortOptions,
  type Container,
  type Progress,
  type ResourceWarning,
} from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { CopySource, infoOf } from "@holdall/core/internal/containers";
import { quote, toResourceError } from "@holdall/core/internal/errors";
import { foldCase, foldersOf } from "@holdall/core/internal/names";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export interface PackOptions extends AbortOptions {
  /** A glob, or a test of each name. Default: every file. */
  include?: string | ((name: string) => boolean) | undefined;
  /** Keeps each file's date and permissions, so that a script stays executable. */
  keepMetadata?: boolean | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Hears of what is left out, such as a link that leads outside. Default: `process.emitWarning`. */
  onWarning?: ((warning: ResourceWarning) => void) | undefined;
}

/** EPUB and ODF are recognised by their first entry, and Java looks for the manifest there. */
const LEADING_NAMES = ["mimetype", "META-INF/MANIFEST.MF"];

/**
 * Writes a container's files to an archive, which appears whole or not at all.
 * The same files give the same bytes. The container is left open.
 */
export async function packZip(
  container: Container,
  destination: string | URL,
  options: PackOptions = {},
): Promise<void> {
  const path = resolve(typeof destination === "string" ? destination : fileURLToPath(destination));
  try {
    const source = new CopySource(container, options);
    const names = await chooseNames(container, await source.list(), path);
    await writeAtomically(path, encodeArchive(container, source, names, options), {
      signal: options.signal,
    });
  } catch (error) {
    throw error instanceof ResourceError && error.container
      ? error
      : explainFileError(error, "SAVE_FAILED", { container: path });
  }
}

async function chooseNames(
  container: Container,
  listed: readonly string[],
  destination: string,
): Promise<string[]> {
  refuseClashes(listed);
  const names: string[] = [];
  for (const name of listed)
    if (!(await isDestination(container, name, destination))) names.push(name);
  return [
    ...LEADING_NAMES.filter((name) => names.includes(name)),
    ...names.filter((name) => !LEADING_NAMES.includes(name)),
  ];
}

/** A bucket or an overlay may have both "a" and "a/b", but an archive with both cannot be unpacked. */
function refuseClashes(names: readonly string[]): void {
  const files = new Set(names);
  for (const resourceName of names) {
    const file = foldersOf(resourceName).find((folder) => files.has(folder));
    if (file !== undefined)
      throw new ResourceError(
        "SAVE_FAILED",
        `${quote(file)} would be both a file and the folder of ${quote(resourceName)}`,
      );
  }
}

/** A file's version holds its inode, which identifies it through links and overlays alike. */
async function isDestination(
  container: Container,
  name: string,
  destination: string,
): Promise<boolean> {
  const version =
    foldCase(basename(name)) === foldCase(basename(destination))
      ? versionAt(destination)
      : undefined;
  return (
    version !== undefined && ((await infoOf(container, name)).version?.endsWith(version) ?? false)
  );
}

async function* encodeArchive(
  container: Container,
  source: CopySource,
  names: readonly string[],
  { keepMetadata, onProgress, signal }: PackOptions,
): AsyncGenerator<Uint8Array> {
  const { EntryWriter, encodeDirectory, newHeader } = await import("../writing/index.js");
  const writer = new EntryWriter();
  const headers: Uint8Array[] = [];
  for (const [index, name] of names.entries()) {
    throwIfAborted(signal);
    try {
      const header = newHeader(name, keepMetadata ? await infoOf(container, name, { signal }) : {});
      headers.push(yield* writer.write(header, { name, open: () => source.open(name) }));
    } catch (error) {
      throw toResourceError(error, "IO", { resourceName: name, container: container.label });
    }
    onProgress?.({ done: index + 1, total: names.length, name });
  }
  yield encodeDirectory(headers, writer.offset);
}
