import { ResourceError } from "@holdall/core";
import type { DirectoryLocation } from "./end-record.js";
import { ExtraField, Length, Signature, corrupt, findExtraField, readUInt64 } from "./records.js";

const NEEDS_ZIP64 = 0xffffffff;
const DOS_DIRECTORY = 0x10;

/** A central file header. Its fields are read on demand, so that opening an archive does little for each. */
export class Entry {
  constructor(
    readonly directory: Buffer,
    /** Where the header lies in the directory. */
    readonly start: number,
    private readonly shift: number,
  ) {}

  get generalPurposeBitFlag(): number {
    return this.directory.readUInt16LE(this.start + 8);
  }

  get compressionMethod(): number {
    return this.directory.readUInt16LE(this.start + 10);
  }

  get lastModFileTime(): number {
    return this.directory.readUInt16LE(this.start + 12);
  }

  get crc32(): number {
    return this.directory.readUInt32LE(this.start + 16);
  }

  get compressedSize(): number {
    return this.#wideField(20);
  }

  get uncompressedSize(): number {
    return this.#wideField(24);
  }

  get localHeaderOffset(): number {
    return this.#wideField(42) + this.shift;
  }

  get fileNameLength(): number {
    return this.directory.readUInt16LE(this.start + 28);
  }

  get extraFieldLength(): number {
    return this.directory.readUInt16LE(this.start + 30);
  }

  get nameStart(): number {
    return this.start + Length.CentralFileHeader;
  }

  get fileName(): Buffer {
    return this.directory.subarray(this.nameStart, this.nameStart + this.fileNameLength);
  }

  get end(): number {
    return (
      this.nameStart +
      this.fileNameLength +
      this.extraFieldLength +
      this.directory.readUInt16LE(this.start + 32)
    );
  }

  /** Some tools mark a folder by its attributes alone, without a final slash. */
  get hasFolderAttribute(): boolean {
    return (
      (this.directory[this.start + 38] & DOS_DIRECTORY) !== 0 &&
      this.directory.readUInt32LE(this.start + 24) === 0
    );
  }

  findExtra(headerId: ExtraField): Buffer | undefined {
    const start = this.nameStart + this.fileNameLength;
    return this.extraFieldLength === 0
      ? undefined
      : findExtraField(this.directory.subarray(start, start + this.extraFieldLength), headerId);
  }

  #wideField(offset: 20 | 24 | 42): number {
    const narrow = this.directory.readUInt32LE(this.start + offset);
    const zip64 = narrow === NEEDS_ZIP64 && this.findExtra(ExtraField.Zip64);
    if (!zip64) return narrow;
    // The field holds only the values that overflow, in this order.
    const index = [24, 20, 42]
      .filter((field) => this.directory.readUInt32LE(this.start + field) === NEEDS_ZIP64)
      .indexOf(offset);
    if (zip64.length < 8 * (index + 1)) throw corrupt("the entry's ZIP64 field is too short");
    return readUInt64(zip64, 8 * index);
  }
}

export function readEntries(
  directory: Buffer,
  { entryCount, isZip64, shift }: DirectoryLocation,
  maxEntries: number,
): Entry[] {
  const entries: Entry[] = [];
  let start = 0;
  while (
    start + Length.CentralFileHeader <= directory.length &&
    directory.readUInt32LE(start) === Signature.CentralFileHeader
  ) {
    const entry = new Entry(directory, start, shift);
    checkEntryCount(entries.push(entry), maxEntries);
    start = entry.end;
  }
  const isWhole =
    start === directory.length ||
    (start + 4 <= directory.length && directory.readUInt32LE(start) === Signature.DigitalSignature);
  // Tools without ZIP64 let the count wrap, or stop it at 65,535.
  const counts = isZip64
    ? [entries.length]
    : [entries.length & 0xffff, Math.min(entries.length, 0xffff)];
  if (!isWhole || !counts.includes(entryCount))
    throw corrupt("the archive's central directory is damaged");
  return entries;
}

export function checkEntryCount(count: number, maxEntries: number): void {
  if (count > maxEntries)
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      `the archive has more than ${maxEntries} entries; raise limits.maxEntries`,
    );
}
