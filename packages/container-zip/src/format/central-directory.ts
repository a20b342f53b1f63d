import { checkEntryCount, corrupt, type ArchiveLimits } from "@holdall/archive";
import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { locateDirectory, type DirectoryLocation } from "./end-record.js";
import { Entry } from "./entry.js";
import { Length, Signature, readUInt32 } from "./records.js";

export interface Directory {
  /** All of them, folders and repeated names included. */
  readonly entries: readonly Entry[];
  /** Where the directory lies in the file. */
  readonly start: number;
  readonly comment: Uint8Array;
  /** The last bytes of the file, which had to be read to find it. */
  readonly tail?: Uint8Array;
  /** True if the entries' offsets and sizes have lost their upper bits. */
  readonly hasWrapped?: boolean;
  /** Why the archive cannot be changed, if it cannot. */
  readonly obstacle?: string;
  /** The entries that were found but could not be salvaged. */
  readonly losses?: readonly [name: string, reason: string][];
}

/** For a split archive, `file` is all parts in a row, and `diskStarts` says where each begins. */
export async function readDirectory(
  file: RandomAccess,
  { maxEntries, maxBufferedBytes }: ArchiveLimits,
  options: AbortOptions,
  diskStarts?: readonly number[],
): Promise<Directory> {
  const { location, tail } = await locateDirectory(file, options, diskStarts);
  const { start, size, entryCount, comment, hasWrapped } = location;
  if (entryCount * Length.CentralFileHeader > size) throw damaged();
  checkEntryCount(entryCount, maxEntries);
  if (size > maxBufferedBytes) {
    const reason = `the central directory has ${size} bytes; raise limits.maxBufferedBytes`;
    throw new ResourceError("LIMIT_EXCEEDED", reason);
  }
  const entries = readEntries(await tail.read(start, size), location, maxEntries);
  return { entries, start, comment, hasWrapped, tail: tail.bytes };
}

function readEntries(
  directory: Uint8Array,
  { entryCount, isZip64, shift }: DirectoryLocation,
  maxEntries: number,
): Entry[] {
  const entries: Entry[] = [];
  let start = 0;
  while (
    start + Length.CentralFileHeader <= directory.length &&
    readUInt32(directory, start) === Signature.CentralFileHeader
  ) {
    const entry = new Entry(directory, start, shift);
    if (entries.push(entry) > maxEntries) checkEntryCount(entries.length, maxEntries);
    start = entry.end;
  }
  const isWhole =
    start === directory.length || readUInt32(directory, start) === Signature.DigitalSignature;
  // Tools without ZIP64 let the count wrap, or stop it at 65,535.
  const counts = isZip64
    ? [entries.length]
    : [entries.length & 0xffff, Math.min(entries.length, 0xffff)];
  if (!isWhole || !counts.includes(entryCount)) throw damaged();
  return entries;
}

const damaged = (): ResourceError => corrupt("the archive's central directory is damaged");
