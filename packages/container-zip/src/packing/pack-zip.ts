import {
  explainFileError,
  versionAt,
  writeAtomically,
} from "@holdall/container-directory/internal";
import { ResourceError, type AbortOptions, type Container, type Progress } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { infoOf } from "@holdall/core/internal/containers";
import { toResourceError } from "@holdall/core/internal/errors";
import { foldCase, selectNames } from "@holdall/core/internal/names";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { toWarning } from "../warnings.js";
import type { ZipWarning } from "../zip-options.js";

export interface PackOptions extends AbortOptions {
  /** A glob, or a test of each name. Default: every file. */
  include?: string | ((name: string) => boolean) | undefined;
  /** Keeps each file's date and permissions, so that a script stays executable. */
  keepMetadata?: boolean | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Hears of what a folder leaves out, such as a link that leads outside. Default: `process.emitWarning`. */
  onWarning?: ((warning: ZipWarning) => void) | undefined;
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
    const names = await chooseNames(container, path, options);
    await writeAtomically(path, encodeArchive(container, names, options), {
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
  destination: string,
  { include, signal, onWarning = ({ message }) => process.emitWarning(message) }: PackOptions,
): Promise<string[]> {
  const onLeftOut = (name: string, reason: string): void =>
    onWarning(toWarning(`left out, since ${reason}`, container.label, name));
  const names: string[] = [];
  for (const name of await selectNames(container, include, { signal, onLeftOut }))
    if (!(await isDestination(container, name, destination))) names.push(name);
  return [
    ...LEADING_NAMES.filter((name) => names.includes(name)),
    ...names.filter((name) => !LEADING_NAMES.includes(name)),
  ];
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
      headers.push(
        yield* writer.write(header, { name, open: () => container.open(name, { signal }) }),
      );
    } catch (error) {
      throw toResourceError(error, "IO", { resourceName: name, container: container.label });
    }
    onProgress?.({ done: index + 1, total: names.length, name });
  }
  yield encodeDirectory(headers, writer.offset);
}
