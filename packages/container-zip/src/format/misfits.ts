// For a file whose end record is missing, or does not say where its directory really is.
import { corrupt } from "@holdall/archive";
import type { ResourceError } from "@holdall/core";
import { describeContent } from "@holdall/core/internal/text";
import { NotAZip, type DirectoryLocation, type Tail } from "./end-record.js";
import { Length, Signature, readUInt16, readUInt32 } from "./records.js";

/** Throws unless the shift is that of a prefix, such as a self-extractor. */
export async function checkShift(
  tail: Tail,
  { start, size, shift }: DirectoryLocation,
  isSplit: boolean,
): Promise<void> {
  if (isSplit)
    throw corrupt("the archive's parts do not fit: one is cut off, or belongs to another archive");
  if (shift < 0) throw corrupt("the archive's offsets do not fit: bytes are missing from it");
  if (await beginsInsideArchive(tail, shift)) {
    throw corrupt(
      "the archive's offsets do not fit: it is cut off after an inner archive, or bytes were added within it",
    );
  }
  if (size === 0 || readUInt32(await tail.read(start, 4), 0) !== Signature.CentralFileHeader) {
    throw corrupt("it is not a ZIP archive, or its central directory is damaged");
  }
}

/** A download that stops after a stored inner archive would otherwise pass for that archive. */
async function beginsInsideArchive(tail: Tail, start: number): Promise<boolean> {
  const length = Math.min(start, 2048);
  const before = await tail.read(start - length, length);
  for (let index = 0; index + Length.LocalFileHeader <= length; index++) {
    const variablePart = readUInt16(before, index + 26) + readUInt16(before, index + 28);
    if (
      readUInt32(before, index) === Signature.LocalFileHeader &&
      index + Length.LocalFileHeader + variablePart === length
    )
      return true;
  }
  const head = length === start ? before : await tail.read(0, 512);
  if (describeContent(head) === "a tar archive") throw explainMissingEnd(head);
  return readUInt32(head, 0) === Signature.LocalFileHeader;
}

export function explainMissingEnd(head: Uint8Array): ResourceError {
  if (head.length === 0)
    return new NotAZip("CORRUPT", "it is not a ZIP archive: the file is empty");
  if (readUInt32(head, 0) === Signature.DataDescriptor)
    return new NotAZip(
      "UNSUPPORTED",
      "it is the first part of a split archive; open the last, which ends in .zip",
    );
  if (readUInt32(head, 0) === Signature.LocalFileHeader)
    return corrupt("the archive is cut off or damaged: it has no end record");
  const looks = describeContent(head);
  if (looks)
    return new NotAZip(
      looks.includes("HTML") ? "CORRUPT" : "UNSUPPORTED",
      `it is not a ZIP archive: it looks like ${looks}${/tar|gzip|bzip2|xz|Zstandard/.test(looks) ? "; for a tar archive use TarContainer" : ""}`,
    );
  return corrupt("it is not a ZIP archive, or it is cut off: it has no end record");
}
