import { corrupt } from "@holdall/archive";
import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { concatBytes, readRange } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { describeContent } from "@holdall/core/internal/text";
import { Length, Signature, readUInt16, readUInt32, readUInt64 } from "./records.js";

const ZIP64_RECORDS = Length.Zip64EndOfCentralDirectory + Length.Zip64Locator;
/** The first reach covers the longest comment. The second allows for a signature or padding after it. */
const REACHES = [66 * 1024, 4 * 1024 * 1024];
const MAX_CANDIDATES = 16;

export interface DirectoryLocation {
  readonly start: number;
  readonly size: number;
  readonly entryCount: number;
  readonly isZip64: boolean;
  /** Added to every offset: the length of what was put before the archive without adjusting them. */
  readonly shift: number;
  readonly comment: Uint8Array;
}

/** The last bytes of a file, which serve the reads that fall within them. */
export class Tail {
  constructor(
    private readonly file: RandomAccess,
    readonly start: number,
    readonly bytes: Uint8Array,
    private readonly options: AbortOptions,
  ) {}

  async read(offset: number, length: number): Promise<Uint8Array> {
    const end = offset + length;
    // For a long range, reading its end again is cheaper than joining two parts.
    const isLong = this.start - offset > 8 * this.bytes.length;
    if (isLong || end <= this.start || end > this.file.size || length < 0)
      return readRange(this.file, offset, length, this.options);
    const held = this.bytes.subarray(Math.max(0, offset - this.start), end - this.start);
    if (offset >= this.start) return held;
    return concatBytes([
      await readRange(this.file, offset, this.start - offset, this.options),
      held,
    ]);
  }
}

export async function locateDirectory(
  file: RandomAccess,
  options: AbortOptions,
): Promise<{ location: DirectoryLocation; tail: Tail }> {
  let tail = new Tail(file, file.size, new Uint8Array(0), options);
  let firstFailure: ResourceError | undefined;
  for (const reach of REACHES) {
    const start = Math.max(0, file.size - reach);
    tail = new Tail(file, start, await tail.read(start, file.size - start), options);
    // A comment or an inner archive may hold the signature too, so each place is tried in turn.
    for (const position of findEndSignatures(tail)) {
      try {
        return { location: await readEndRecord(tail, position), tail };
      } catch (error) {
        if (!hasCode(error, "CORRUPT") && !hasCode(error, "UNSUPPORTED")) throw error;
        firstFailure ??= error;
      }
    }
    if (start === 0) break;
  }
  throw firstFailure ?? explainMissingEnd(await tail.read(0, Math.min(file.size, 512)));
}

function* findEndSignatures({ start, bytes }: Tail): Generator<number> {
  let left = MAX_CANDIDATES;
  for (let index = bytes.length - Length.EndOfCentralDirectory; index >= 0 && left > 0; index--) {
    index = bytes.lastIndexOf(0x50, index);
    if (index < 0 || readUInt32(bytes, index) !== Signature.EndOfCentralDirectory) continue;
    left--;
    yield start + index;
  }
}

async function readEndRecord(tail: Tail, position: number): Promise<DirectoryLocation> {
  const end = await tail.read(position, Length.EndOfCentralDirectory);
  const zip64 = await findZip64Record(tail, position);
  const diskNumber = zip64 ? readUInt32(zip64.record, 16) : readUInt16(end, 4);
  const entryCount = zip64 ? readUInt64(zip64.record, 32) : readUInt16(end, 10);
  const size = zip64 ? readUInt64(zip64.record, 40) : readUInt32(end, 12);
  const offset = zip64 ? readUInt64(zip64.record, 48) : readUInt32(end, 16);
  if (diskNumber !== 0)
    throw new ResourceError(
      "UNSUPPORTED",
      "it is one part of a split archive; join the parts first",
    );

  // The directory ends where the end records begin, whatever its offset says.
  const start = (zip64?.position ?? position) - size;
  const commentStart = position + Length.EndOfCentralDirectory - tail.start;
  const comment = tail.bytes.subarray(commentStart, commentStart + readUInt16(end, 20));
  const isZip64 = zip64 !== undefined;
  const location = { start, size, entryCount, isZip64, shift: start - offset, comment };
  if (location.shift === 0) return location;
  if (location.shift < 0)
    throw corrupt("the archive's offsets do not fit: bytes are missing from it");
  if (await beginsInsideArchive(tail, location.shift)) {
    throw corrupt(
      "the archive's offsets do not fit: it is cut off after an inner archive, or bytes were added within it",
    );
  }
  if (size === 0 || readUInt32(await tail.read(start, 4), 0) !== Signature.CentralFileHeader) {
    throw corrupt("it is not a ZIP archive, or its central directory is damaged");
  }
  return location;
}

async function findZip64Record(
  tail: Tail,
  endPosition: number,
): Promise<{ record: Uint8Array; position: number } | undefined> {
  if (endPosition < ZIP64_RECORDS) return undefined;
  const locator = await tail.read(endPosition - Length.Zip64Locator, Length.Zip64Locator);
  if (readUInt32(locator, 0) !== Signature.Zip64Locator) return undefined;
  // The locator's offset is wrong after a prefix, so the record's usual place is tried first.
  for (const position of [endPosition - ZIP64_RECORDS, readUInt64(locator, 8)]) {
    const record = await tail.read(position, Length.Zip64EndOfCentralDirectory);
    if (readUInt32(record, 0) === Signature.Zip64EndOfCentralDirectory) return { record, position };
  }
  throw corrupt("the ZIP64 end record is damaged");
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

function explainMissingEnd(head: Uint8Array): ResourceError {
  if (head.length === 0) return corrupt("it is not a ZIP archive: the file is empty");
  if (readUInt32(head, 0) === Signature.LocalFileHeader)
    return corrupt("the archive is cut off or damaged: it has no end record");
  const looks = describeContent(head);
  if (looks)
    return new ResourceError(
      looks.includes("HTML") ? "CORRUPT" : "UNSUPPORTED",
      `it is not a ZIP archive: it looks like ${looks}`,
    );
  return corrupt("it is not a ZIP archive, or it is cut off: it has no end record");
}
