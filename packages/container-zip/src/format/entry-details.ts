import type { Entry } from "./entry.js";
import { ExtraField, readUInt16, readUInt32, readUInt64 } from "./records.js";

const MS_FROM_1601_TO_1970 = 11_644_473_600_000;
/** Unix and macOS, in `versionMadeBy`. */
const UNIX_HOSTS = [3, 19];

/** From an extra field if there is one, since the header's own date has no time zone. */
export function modifiedOf(entry: Entry): Date | undefined {
  const ntfs = entry.findExtra(ExtraField.Ntfs);
  if (ntfs && ntfs.length >= 16 && readUInt16(ntfs, 4) === 1 && readUInt64(ntfs, 8) > 0)
    return new Date(Math.round(readUInt64(ntfs, 8) / 10_000) - MS_FROM_1601_TO_1970);
  const dos = entry.lastModified;
  const year = 1980 + (dos >>> 25);
  const unix = entry.findExtra(ExtraField.ExtendedTimestamp);
  if (unix && unix.length >= 5 && unix[0] & 1) {
    // The field is signed, but tools go on counting past 2038.
    const seconds = readUInt32(unix, 1);
    return new Date(1000 * (year >= 2038 ? seconds : seconds | 0));
  }
  const [month, day] = [(dos >>> 21) & 15, (dos >>> 16) & 31];
  if (month === 0 || day === 0) return undefined;
  return new Date(year, month - 1, day, (dos >>> 11) & 31, (dos >>> 5) & 63, (dos & 31) * 2);
}

/** A symbolic link has none, since it opens as text and its own bits allow everything. */
export function modeOf(entry: Entry): number | undefined {
  const mode = entry.externalFileAttributes >>> 16;
  return isFromUnix(entry) && mode !== 0 && !isLink(entry) ? mode & 0o777 : undefined;
}

export function isFromUnix(entry: Entry): boolean {
  return UNIX_HOSTS.includes(entry.versionMadeBy >> 8);
}

export function isLink(entry: Entry): boolean {
  return entry.externalFileAttributes >>> 28 === 0o12;
}
