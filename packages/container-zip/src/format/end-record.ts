import { corrupt } from "@holdall/archive";
import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { concatBytes, readRange } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import {
  Length,
  NEEDS_ZIP64,
  Signature,
  WRAP,
  readUInt16,
  readUInt32,
  readUInt64,
} from "./records.js";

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
  readonly hasWrapped: boolean;
}

/** The file is the last part of a split archive. */
export class LastPart extends ResourceError {
  constructor(readonly partCount: number) {
    super(
      "UNSUPPORTED",
      "it is one part of a split archive, which opens only beside its other parts",
    );
  }
}

/** The file is something else, rather than a damaged archive. */
export class NotAZip extends ResourceError {}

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
  diskStarts: readonly number[] = [0],
): Promise<{ location: DirectoryLocation; tail: Tail }> {
  let tail = new Tail(file, file.size, new Uint8Array(0), options);
  let firstFailure: ResourceError | undefined;
  for (const reach of REACHES) {
    const start = Math.max(0, file.size - reach);
    tail = new Tail(file, start, await tail.read(start, file.size - start), options);
    // A comment or an inner archive may hold the signature too, so each place is tried in turn.
    for (const position of findEndSignatures(tail)) {
      try {
        return { location: await readEndRecord(tail, position, diskStarts), tail };
      } catch (error) {
        if (!hasCode(error, "CORRUPT") && !hasCode(error, "UNSUPPORTED")) throw error;
        firstFailure ??= error;
      }
    }
    if (start === 0) break;
  }
  throw (
    firstFailure ??
    (await import("./misfits.js")).explainMissingEnd(await tail.read(0, Math.min(file.size, 512)))
  );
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

async function readEndRecord(
  tail: Tail,
  position: number,
  diskStarts: readonly number[],
): Promise<DirectoryLocation> {
  const end = await tail.read(position, Length.EndOfCentralDirectory);
  const zip64 = await findZip64Record(tail, position);
  const diskNumber = zip64 ? readUInt32(zip64.record, 16) : readUInt16(end, 4);
  const entryCount = zip64 ? readUInt64(zip64.record, 32) : readUInt16(end, 10);
  const size = zip64 ? readUInt64(zip64.record, 40) : readUInt32(end, 12);
  const directoryDisk = zip64 ? readUInt32(zip64.record, 20) : readUInt16(end, 6);
  const narrowOffset = zip64 ? undefined : readUInt32(end, 16);
  const diskStart = diskStarts.length > 1 ? diskStarts[directoryDisk] : 0;
  const offset = diskStart + (narrowOffset ?? readUInt64(zip64!.record, 48));
  if (diskNumber !== diskStarts.length - 1) throw new LastPart(diskNumber + 1);

  // The directory ends where the end records begin, whatever its offset says.
  const start = (zip64?.position ?? position) - size;
  const commentStart = position + Length.EndOfCentralDirectory - tail.start;
  const comment = tail.bytes.subarray(commentStart, commentStart + readUInt16(end, 20));
  const isZip64 = zip64 !== undefined;
  const hasWrapped =
    start >= WRAP && (narrowOffset === start % WRAP || narrowOffset === NEEDS_ZIP64);
  const shift = hasWrapped ? 0 : start - offset;
  const location = { start, size, entryCount, isZip64, shift, comment, hasWrapped };
  if (shift !== 0)
    await (await import("./misfits.js")).checkShift(tail, location, diskStarts.length > 1);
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
