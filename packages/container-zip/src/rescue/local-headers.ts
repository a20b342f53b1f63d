// Walks an archive from its start, as if it had no central directory.
import type { AbortOptions, RandomAccess } from "@holdall/core";
import { pace, throwIfCancelled } from "@holdall/core/internal/async";
import {
  ExtraField,
  Flag,
  Length,
  NEEDS_ZIP64,
  Signature,
  WRAP,
  findExtraField,
  readUInt16,
  readUInt32,
  readUInt64,
} from "../format/records.js";
import { filterExtraFields, type Header } from "../writing/encode-records.js";

const FIRST_SCAN_BYTES = 4096;
const MAX_SCAN_BYTES = 1024 * 1024;
/** With its signature and ZIP64 sizes. */
const MAX_DESCRIPTOR = 24;

export interface Found {
  readonly header: Header;
  readonly offset: number;
  /** `undefined` if the entry has no end within the file. */
  readonly end: number | undefined;
}

type Sizes = Pick<Header, "crc32" | "compressedSize" | "uncompressedSize">;

export class LocalHeaders {
  constructor(
    private readonly file: RandomAccess,
    private readonly lifetime: AbortOptions,
  ) {}

  /** The first entry that begins at or after `start`. */
  async findFrom(start: number): Promise<Found | undefined> {
    const offset = await this.#scan(start, (bytes, index, position) =>
      readUInt32(bytes, index) === Signature.LocalFileHeader ? position : undefined,
    );
    if (offset === undefined) return undefined;
    const fixed = await this.#read(offset, Length.LocalFileHeader);
    const nameEnd = Length.LocalFileHeader + readUInt16(fixed, 26);
    const dataStart = offset + nameEnd + readUInt16(fixed, 28);
    const bytes = await this.#read(offset, dataStart - offset);
    const header = parseHeader(bytes, nameEnd);
    const sizes =
      header.generalPurposeBitFlag & Flag.DataDescriptor
        ? await this.#findDescriptor(dataStart)
        : header;
    const end = dataStart + (sizes?.compressedSize ?? Infinity);
    return {
      header: { ...header, ...sizes },
      offset,
      end: end <= this.file.size ? end : undefined,
    };
  }

  /** A descriptor is known by giving its own distance from the start of the data. */
  #findDescriptor(dataStart: number): Promise<Sizes | undefined> {
    return this.#scan(dataStart, (bytes, index, position) => {
      const signature = readUInt32(bytes, index);
      const isOwn = signature === Signature.DataDescriptor;
      if (
        !isOwn &&
        signature !== Signature.LocalFileHeader &&
        signature !== Signature.CentralFileHeader
      )
        return undefined;
      for (const width of [8, 4]) {
        // One that has no signature lies just before the next record.
        const at = isOwn ? index + 4 : index - 4 - 2 * width;
        const length = position - dataStart - (isOwn ? 0 : 4 + 2 * width);
        const read = width === 8 ? readUInt64 : readUInt32;
        if (length < 0 || at + 4 + 2 * width > bytes.length) continue;
        const [compressedSize, uncompressedSize] = [
          read(bytes, at + 4),
          read(bytes, at + 4 + width),
        ];
        // Read as ZIP64, the narrow sizes of an empty entry are followed by a signature, and no size.
        if (compressedSize === length && uncompressedSize <= length * WRAP)
          return { crc32: readUInt32(bytes, at), compressedSize, uncompressedSize };
      }
      return undefined;
    });
  }

  /** Shows `inspect` each "P" from `start` on, with the bytes around it, until that gives a result. */
  async #scan<T>(
    start: number,
    inspect: (bytes: Uint8Array, index: number, position: number) => T | undefined,
  ): Promise<T | undefined> {
    for (let from = start, length = FIRST_SCAN_BYTES; from < this.file.size;) {
      await pace();
      const before = Math.min(from, MAX_DESCRIPTOR);
      const bytes = await this.#read(from - before, before + length + MAX_DESCRIPTOR);
      for (
        let index = before - 1;
        (index = bytes.indexOf(0x50, index + 1)) >= 0 && index < before + length;
      ) {
        const result = inspect(bytes, index, from + index - before);
        if (result !== undefined) return result;
      }
      from += length;
      length = Math.min(2 * length, MAX_SCAN_BYTES);
    }
    return undefined;
  }

  /** As much of the range as there is. */
  #read(offset: number, length: number): Promise<Uint8Array> {
    throwIfCancelled(this.lifetime);
    return this.file.read(offset, Math.min(length, this.file.size - offset), this.lifetime);
  }
}

function parseHeader(bytes: Uint8Array, nameEnd: number): Header {
  const extra = bytes.subarray(nameEnd);
  const zip64 = findExtraField(extra, ExtraField.Zip64);
  const sizeAt = (offset: number, wideOffset: number): number =>
    zip64 && readUInt32(bytes, offset) === NEEDS_ZIP64
      ? readUInt64(zip64, wideOffset)
      : readUInt32(bytes, offset);
  return {
    versionMadeBy: 0,
    versionNeeded: readUInt16(bytes, 4),
    generalPurposeBitFlag: readUInt16(bytes, 6),
    compressionMethod: readUInt16(bytes, 8),
    lastModified: readUInt32(bytes, 10),
    crc32: readUInt32(bytes, 14),
    compressedSize: sizeAt(18, 8),
    uncompressedSize: sizeAt(22, 0),
    fileName: bytes.subarray(Length.LocalFileHeader, nameEnd),
    extraField: filterExtraFields(extra, (id) => id !== ExtraField.Zip64),
    comment: new Uint8Array(0),
    internalFileAttributes: 0,
    externalFileAttributes: 0,
  };
}
