import { MissingArchive, withReadCache, type ArchiveSource } from "@holdall/archive";
import type { AbortOptions, RandomAccess } from "@holdall/core";
import { ABSENT, accessBytes } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { readDirectory, type Directory } from "./format/central-directory.js";
import { LastPart, NotAZip } from "./format/end-record.js";
import { Length } from "./format/records.js";
import { indexNames } from "./names/index-names.js";
import type { Opening } from "./rescue/opening.js";
import { ZipArchive } from "./zip-archive.js";
import type { ZipSettings } from "./zip-options.js";

/** With fewer, no code becomes hot. */
const MANY_ENTRIES = 200;
const FIRST_OF_NUMBERED_PARTS = /\.0{2,}1$/;

/** Reads the index of the archive that `source` holds now. */
export async function openZip(
  source: ArchiveSource,
  settings: ZipSettings,
  lifetime: AbortOptions,
): Promise<ZipArchive> {
  const opened = await (settings.writable ? openOrStart(source, lifetime) : source.open(lifetime));
  const opening = { source, settings, lifetime, file: opened };
  try {
    const directory = await findDirectory(opening);
    if (directory.entries.length > MANY_ENTRIES) (await import("./specimens.js")).keepSpecimens();
    const { file } = opening;
    const reader = withReadCache(file, lifetime, directory.tail);
    const names = await indexNames(directory.entries, settings, source.label);
    for (const [name, reason] of directory.losses ?? []) names.leaveOut(name, reason);
    if (settings.onWarning) {
      const { warningsOf } = await import("./names/entry-warnings.js");
      for (const warning of warningsOf(names, source.label)) settings.onWarning(warning);
    }
    return new ZipArchive(file, reader, directory, names, settings);
  } catch (error) {
    await Promise.allSettled([(async () => opening.file.close?.())()]);
    throw error;
  }
}

async function findDirectory(opening: Opening): Promise<Directory> {
  const { source, file, settings, lifetime } = opening;
  try {
    const reading = FIRST_OF_NUMBERED_PARTS.test(source.label)
      ? (await import("./rescue/split.js")).readNumberedParts(opening)
      : readDirectory(file, settings.limits, lifetime);
    const directory = await reading.catch(async (error: unknown) => {
      if (!(error instanceof LastPart)) throw error;
      return (await import("./rescue/split.js")).readSpannedParts(opening, error);
    });
    if (!directory.hasWrapped) return directory;
    return await (await import("./rescue/unwrap.js")).unwrap(opening, directory);
  } catch (error) {
    if (!hasCode(error, "CORRUPT") || error instanceof NotAZip) throw error;
    return (await import("./rescue/recover.js")).recover(opening, error);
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
