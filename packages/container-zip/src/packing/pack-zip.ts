import { explainFileError, versionAt, writeAtomically } from "@holdall/files";
import { ResourceError, type Container } from "@holdall/core";
import { infoOf } from "@holdall/core/internal/containers";
import { foldCase } from "@holdall/core/internal/names";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { PackOptions } from "./pack-options.js";

/** Stores what `zipStream` gives in a file, which appears whole or not at all. The container is left open. */
export async function packZip(
  container: Container,
  destination: string | URL,
  options: PackOptions = {},
): Promise<void> {
  const path = resolve(typeof destination === "string" ? destination : fileURLToPath(destination));
  try {
    const { encodeArchive } = await import("./encode-archive.js");
    const chunks = encodeArchive(container, options, (name) =>
      isDestination(container, name, path),
    );
    // The files are listed before a temporary file can appear among them.
    const first = await chunks.next();
    async function* all(): AsyncGenerator<Uint8Array> {
      yield first.value as Uint8Array;
      yield* chunks;
    }
    await writeAtomically(path, all(), { signal: options.signal });
  } catch (error) {
    throw error instanceof ResourceError && error.container
      ? error
      : explainFileError(error, "SAVE_FAILED", { container: path });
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
