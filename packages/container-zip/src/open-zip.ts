import { MissingArchive, withReadCache, type ArchiveSource } from "@holdall/archive";
import type { AbortOptions, RandomAccess } from "@holdall/core";
import { ABSENT, accessBytes } from "@holdall/core/internal/containers";
import { readDirectory } from "./format/central-directory.js";
import { Length } from "./format/records.js";
import { indexNames } from "./names/index-names.js";
import { ZipArchive } from "./zip-archive.js";
import type { ZipSettings } from "./zip-options.js";

/** Reads the index of the archive that `source` holds now. */
export async function openZip(
  source: ArchiveSource,
  settings: ZipSettings,
  lifetime: AbortOptions,
): Promise<ZipArchive> {
  const file = await (settings.writable ? openOrStart(source, lifetime) : source.open(lifetime));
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

/** A file that is missing or empty stands for an archive without entries. */
async function openOrStart(source: ArchiveSource, lifetime: AbortOptions): Promise<RandomAccess> {
  const file = await source.open(lifetime).catch((error: unknown) => {
    if (!(error instanceof MissingArchive)) throw error;
  });
  if (file && file.size > 0) return file;
  await file?.close?.();
  const endRecord = new Uint8Array(Length.EndOfCentralDirectory);
  endRecord.set([0x50, 0x4b, 5, 6]);
  return accessBytes(endRecord, file ? file.version : ABSENT);
}
