import { corrupt } from "@holdall/archive";
import {
  ExtraField,
  Flag,
  Length,
  NEEDS_ZIP64,
  findExtraField,
  readUInt16,
  readUInt32,
  readUInt64,
} from "./records.js";

const DOS_DIRECTORY = 0x10;

/** A central file header. Its fields are read on demand, so that opening an archive does little for each. */
export class Entry {
  constructor(
    readonly directory: Uint8Array,
    /** Where the header lies in the directory. */
    readonly start: number,
    /** What the header's offset lacks to count from the start of the file. */
    readonly shift: number,
    /** True if the header was made here, since the archive's own is lost or wrong. */
    readonly isRebuilt = false,
  ) {}

  get versionMadeBy(): number {
    return readUInt16(this.directory, this.start + 4);
  }

  get generalPurposeBitFlag(): number {
    return readUInt16(this.directory, this.start + 8);
  }

  get isEncrypted(): boolean {
    return (this.generalPurposeBitFlag & Flag.Encrypted) !== 0;
  }

  get compressionMethod(): number {
    return readUInt16(this.directory, this.start + 10);
  }

  /** The date in the upper half, and the time in the lower. */
  get lastModified(): number {
    return readUInt32(this.directory, this.start + 12);
  }

  get crc32(): number {
    return readUInt32(this.directory, this.start + 16);
  }

  get compressedSize(): number {
    return this.#wideField(20);
  }

  get uncompressedSize(): number {
    return this.#wideField(24);
  }

  get fileNameLength(): number {
    return readUInt16(this.directory, this.start + 28);
  }

  get extraFieldLength(): number {
    return readUInt16(this.directory, this.start + 30);
  }

  get diskNumberStart(): number {
    return readUInt16(this.directory, this.start + 34);
  }

  get externalFileAttributes(): number {
    return readUInt32(this.directory, this.start + 38);
  }

  get localHeaderOffset(): number {
    return this.#wideField(42) + this.shift;
  }

  get nameStart(): number {
    return this.start + Length.CentralFileHeader;
  }

  get fileName(): Uint8Array {
    return this.directory.subarray(this.nameStart, this.nameStart + this.fileNameLength);
  }

  get extraField(): Uint8Array {
    const start = this.nameStart + this.fileNameLength;
    return this.directory.subarray(start, start + this.extraFieldLength);
  }

  get end(): number {
    const commentLength = readUInt16(this.directory, this.start + 32);
    return this.nameStart + this.fileNameLength + this.extraFieldLength + commentLength;
  }

  /** Some tools mark a folder by its attributes alone, without a final slash. */
  get hasFolderAttribute(): boolean {
    return (
      (this.directory[this.start + 38] & DOS_DIRECTORY) !== 0 &&
      readUInt32(this.directory, this.start + 24) === 0
    );
  }

  findExtra(headerId: ExtraField): Uint8Array | undefined {
    return this.extraFieldLength === 0 ? undefined : findExtraField(this.extraField, headerId);
  }

  #wideField(offset: 20 | 24 | 42): number {
    const narrow = readUInt32(this.directory, this.start + offset);
    const zip64 = narrow === NEEDS_ZIP64 && this.findExtra(ExtraField.Zip64);
    if (!zip64) return narrow;
    // The field holds only the values that overflow, in this order.
    const index = [24, 20, 42]
      .filter((field) => readUInt32(this.directory, this.start + field) === NEEDS_ZIP64)
      .indexOf(offset);
    if (zip64.length < 8 * (index + 1)) throw corrupt("the entry's ZIP64 field is too short");
    return readUInt64(zip64, 8 * index);
  }
}
