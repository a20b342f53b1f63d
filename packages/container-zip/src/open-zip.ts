import { withReadCache, type ArchiveSource } from "@holdall/archive";
import type { AbortOptions } from "@holdall/core";
import { readDirectory } from "./format/central-directory.js";
import { indexNames } from "./names/index-names.js";
import { ZipArchive } from "./zip-archive.js";
import type { ZipSettings } from "./zip-options.js";

/** Reads the index of the archive that `source` holds now. */
export async function openZip(
  source: ArchiveSource,
  settings: ZipSettings,
  lifetime: AbortOptions,
): Promise<ZipArchive> {
  const file = await source.open(lifetime);
  try {
    const directory = await readDirectory(file, settings.limits, lifetime);
    const reader = await withReadCache(file, lifetime, directory.tail);
    const names = await indexNames(directory.entries, settings);
    return new ZipArchive(file, reader, directory, names, settings);
  } catch (error) {
    await Promise.allSettled([(async () => file.close?.())()]);
    throw error;
  }
}
