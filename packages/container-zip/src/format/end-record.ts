import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { hasCode } from "@holdall/core/internal/errors";
import { describeContent } from "@holdall/core/internal/text";
import { Length, Signature, corrupt, readRange, readUInt64 } from "./records.js";

const ZIP64_RECORDS = Length.Zip64EndOfCentralDirectory + Length.Zip64Locator;
/** The first reach covers the longest comment. The second allows for a signature or padding after it. */
const REACHES = [0xffff + Length.EndOfCentralDirectory + ZIP64_RECORDS, 4 * 1024 * 1024];
const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const LOCAL_SIGNATURE = Buffer.from("PK\x03\x04", "latin1");
const MAX_CANDIDATES = 16;

export interface DirectoryLocation {
  readonly start: number;
  readonly size: number;
  readonly entryCount: number;
  readonly isZip64: boolean;
  /** Added to every offset: the length of what was put before the archive without adjusting them. */
  readonly shift: number;
}

/** The last bytes of a file, which serve the reads that fall within them. */
export class Tail {
  constructor(
    private readonly file: RandomAccess,
    readonly start: number,
    readonly bytes: Buffer,
    private readonly options: AbortOptions,
  ) {}

  async read(offset: number, length: number): Promise<Buffer> {
    const end = offset + length;
    if (end <= this.start || end > this.file.size || length < 0)
      return readRange(this.file, offset, length, this.options);
    const held = this.bytes.subarray(Math.max(0, offset - this.start), end - this.start);
    if (offset >= this.start) return held;
    return Buffer.concat([
      await readRange(this.file, offset, this.start - offset, this.options),
      held,
    ]);
  }
}

export async function locateDirectory(
  file: RandomAccess,
  options: AbortOptions,
): Promise<{ location: DirectoryLocation; tail: Tail }> {
  let tail = new Tail(file, file.size, Buffer.alloc(0), options);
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

function findEndSignatures({ start, bytes }: Tail): number[] {
  const positions: number[] = [];
  for (
    let index = bytes.length - Length.EndOfCentralDirectory;
    index >= 0 && positions.length < MAX_CANDIDATES;
    index--
  ) {
    index = bytes.lastIndexOf(END_SIGNATURE, index);
    if (index >= 0) positions.push(start + index);
  }
  return positions;
}

async function readEndRecord(tail: Tail, position: number): Promise<DirectoryLocation> {
  const end = await tail.read(position, Length.EndOfCentralDirectory);
  const zip64 = await findZip64Record(tail, position);
  const diskNumber = zip64 ? zip64.record.readUInt32LE(16) : end.readUInt16LE(4);
  const entryCount = zip64 ? readUInt64(zip64.record, 32) : end.readUInt16LE(10);
  const size = zip64 ? readUInt64(zip64.record, 40) : end.readUInt32LE(12);
  const offset = zip64 ? readUInt64(zip64.record, 48) : end.readUInt32LE(16);
  if (diskNumber !== 0)
    throw new ResourceError(
      "UNSUPPORTED",
      "it is one part of a split archive; join the parts first",
    );

  // The directory ends where the end records begin, whatever its offset says.
  const start = (zip64?.position ?? position) - size;
  const location = { start, size, entryCount, isZip64: zip64 !== undefined, shift: start - offset };
  if (location.shift === 0) return location;
  if (location.shift < 0)
    throw corrupt("the archive's offsets do not fit: bytes are missing from it");
  if (await beginsInsideArchive(tail, location.shift)) {
    throw corrupt(
      "the archive's offsets do not fit: it is cut off after an inner archive, or bytes were added within it",
    );
  }
  if (size === 0 || (await tail.read(start, 4)).readUInt32LE(0) !== Signature.CentralFileHeader) {
    throw corrupt("it is not a ZIP archive, or its central directory is damaged");
  }
  return location;
}

async function findZip64Record(
  tail: Tail,
  endPosition: number,
): Promise<{ record: Buffer; position: number } | undefined> {
  if (endPosition < ZIP64_RECORDS) return undefined;
  const locator = await tail.read(endPosition - Length.Zip64Locator, Length.Zip64Locator);
  if (locator.readUInt32LE(0) !== Signature.Zip64Locator) return undefined;
  // The locator's offset is wrong after a prefix, so the record's usual place is tried first.
  for (const position of [endPosition - ZIP64_RECORDS, readUInt64(locator, 8)]) {
    const record = await tail.read(position, Length.Zip64EndOfCentralDirectory);
    if (record.readUInt32LE(0) === Signature.Zip64EndOfCentralDirectory)
      return { record, position };
  }
  throw corrupt("the ZIP64 end record is damaged");
}

/** A download that stops after a stored inner archive would otherwise pass for that archive. */
async function beginsInsideArchive(tail: Tail, start: number): Promise<boolean> {
  const length = Math.min(start, 2048);
  const before = await tail.read(start - length, length);
  for (
    let index = before.indexOf(LOCAL_SIGNATURE);
    index >= 0;
    index = before.indexOf(LOCAL_SIGNATURE, index + 1)
  ) {
    const variablePart = length - index - Length.LocalFileHeader;
    if (
      variablePart >= 0 &&
      before.readUInt16LE(index + 26) + before.readUInt16LE(index + 28) === variablePart
    )
      return true;
  }
  return LOCAL_SIGNATURE.equals(length === start ? before.subarray(0, 4) : await tail.read(0, 4));
}

function explainMissingEnd(head: Buffer): ResourceError {
  if (head.length === 0) return corrupt("it is not a ZIP archive: the file is empty");
  if (head.indexOf(LOCAL_SIGNATURE) === 0)
    return corrupt("the archive is cut off or damaged: it has no end record");
  const looks = describeContent(head);
  if (looks)
    return new ResourceError(
      looks.includes("HTML") ? "CORRUPT" : "UNSUPPORTED",
      `it is not a ZIP archive: it looks like ${looks}`,
    );
  return corrupt("it is not a ZIP archive, or it is cut off: it has no end record");
}
