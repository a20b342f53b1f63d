import { concatBytes } from "@holdall/core/internal/containers";
import type { Entry } from "../format/entry.js";
import {
  ExtraField,
  Flag,
  Length,
  NEEDS_ZIP64,
  Signature,
  readUInt16,
  readUInt32,
} from "../format/records.js";

const ZIP64_VERSION = 45;
const MAX_COUNT = 0xffff;

/** What the local and the central header say of an entry. */
export interface Header {
  readonly versionMadeBy: number;
  readonly versionNeeded: number;
  readonly generalPurposeBitFlag: number;
  readonly compressionMethod: number;
  readonly lastModified: number;
  readonly crc32: number;
  readonly compressedSize: number;
  readonly uncompressedSize: number;
  readonly fileName: Uint8Array;
  /** Without the ZIP64 field, which is added where it is needed. */
  readonly extraField: Uint8Array;
  readonly comment: Uint8Array;
  readonly internalFileAttributes: number;
  readonly externalFileAttributes: number;
}

type Field = readonly [bytes: number, value: number];

/** Little-endian numbers, one after another. */
export function fields(...list: Field[]): Uint8Array {
  const bytes = new Uint8Array(list.reduce((sum, [length]) => sum + length, 0));
  let offset = 0;
  for (const [length, value] of list)
    for (let rest = value, end = offset + length; offset < end; rest = Math.floor(rest / 256))
      bytes[offset++] = rest % 256;
  return bytes;
}

export function extraField(headerId: ExtraField, ...list: Field[]): Uint8Array {
  const data = fields(...list);
  return concatBytes([fields([2, headerId], [2, data.length]), data]);
}

export function filterExtraFields(
  extra: Uint8Array,
  keeps: (headerId: number) => boolean,
): Uint8Array {
  const kept: Uint8Array[] = [];
  for (
    let start = 0, end;
    (end = start + 4 + readUInt16(extra, start + 2)) <= extra.length;
    start = end
  )
    if (keeps(readUInt16(extra, start))) kept.push(extra.subarray(start, end));
  return concatBytes(kept);
}

export function headerOf(entry: Entry): Header {
  const { directory, start } = entry;
  return {
    versionMadeBy: entry.versionMadeBy,
    versionNeeded: readUInt16(directory, start + 6),
    generalPurposeBitFlag: entry.generalPurposeBitFlag,
    compressionMethod: entry.compressionMethod,
    lastModified: entry.lastModified,
    crc32: entry.crc32,
    compressedSize: entry.compressedSize,
    uncompressedSize: entry.uncompressedSize,
    fileName: entry.fileName,
    extraField: filterExtraFields(entry.extraField, (id) => id !== ExtraField.Zip64),
    comment: directory.subarray(
      entry.nameStart + entry.fileNameLength + entry.extraFieldLength,
      entry.end,
    ),
    internalFileAttributes: readUInt16(directory, start + 36),
    externalFileAttributes: entry.externalFileAttributes,
  };
}

function isLarge({ compressedSize, uncompressedSize }: Header): boolean {
  return Math.max(compressedSize, uncompressedSize) >= NEEDS_ZIP64;
}

/** The fields that both headers have, and their extra field. `wide` is what ZIP64 must hold, if anything. */
function sharedPart(header: Header, wide: number[] | undefined): [Field[], extra: Uint8Array] {
  const zip64 = wide && extraField(ExtraField.Zip64, ...wide.map((value): Field => [8, value]));
  const extra = zip64 ? concatBytes([zip64, header.extraField]) : header.extraField;
  const shared: Field[] = [
    [2, Math.max(header.versionNeeded, wide ? ZIP64_VERSION : 0)],
    [2, header.generalPurposeBitFlag],
    [2, header.compressionMethod],
    [4, header.lastModified],
    [4, header.crc32],
    [4, wide ? NEEDS_ZIP64 : header.compressedSize],
    [4, wide ? NEEDS_ZIP64 : header.uncompressedSize],
    [2, header.fileName.length],
    [2, extra.length],
  ];
  return [shared, extra];
}

export function encodeLocalHeader(header: Header): Uint8Array {
  const wide = isLarge(header) ? [header.uncompressedSize, header.compressedSize] : undefined;
  const [shared, extra] = sharedPart(header, wide);
  return concatBytes([fields([4, Signature.LocalFileHeader], ...shared), header.fileName, extra]);
}

/** Empty for an entry whose local header has the sizes. */
export function encodeDataDescriptor(header: Header): Uint8Array {
  if (!(header.generalPurposeBitFlag & Flag.DataDescriptor)) return new Uint8Array(0);
  const width = isLarge(header) ? 8 : 4;
  const { crc32, compressedSize, uncompressedSize } = header;
  return fields(
    [4, Signature.DataDescriptor],
    [4, crc32],
    [width, compressedSize],
    [width, uncompressedSize],
  );
}

export function encodeCentralHeader(header: Header, offset: number): Uint8Array {
  const isWide = isLarge(header) || offset >= NEEDS_ZIP64;
  const wide = isWide ? [header.uncompressedSize, header.compressedSize, offset] : undefined;
  const [shared, extra] = sharedPart(header, wide);
  const fixed = fields(
    [4, Signature.CentralFileHeader],
    [2, header.versionMadeBy],
    ...shared,
    [2, header.comment.length],
    [2, 0],
    [2, header.internalFileAttributes],
    [4, header.externalFileAttributes],
    [4, isWide ? NEEDS_ZIP64 : offset],
  );
  return concatBytes([fixed, header.fileName, extra, header.comment]);
}

/** An entry's central header as it is, but for its offset. It is patched in `copy`, a copy of its directory. */
export function moveCentralHeader(entry: Entry, offset: number, copy: Uint8Array): Uint8Array {
  const { directory, start, end } = entry;
  if (offset >= NEEDS_ZIP64 || readUInt32(directory, start + 42) === NEEDS_ZIP64)
    return encodeCentralHeader(headerOf(entry), offset);
  const header = copy.subarray(start, end);
  for (let index = 0; index < 4; index++) header[42 + index] = offset >>> (8 * index);
  return header;
}

/** The central directory and the end records, for a directory that begins at `offset`. */
export function encodeDirectory(
  headers: readonly Uint8Array[],
  offset: number,
  comment: Uint8Array = new Uint8Array(0),
): Uint8Array {
  const count = headers.length;
  const size = headers.reduce((sum, { length }) => sum + length, 0);
  const isWide = count > MAX_COUNT || Math.max(size, offset) >= NEEDS_ZIP64;
  const zip64 = fields(
    [4, Signature.Zip64EndOfCentralDirectory],
    [8, Length.Zip64EndOfCentralDirectory - 12],
    [2, ZIP64_VERSION],
    [2, ZIP64_VERSION],
    [8, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
    [4, Signature.Zip64Locator],
    [4, 0],
    [8, offset + size],
    [4, 1],
  );
  const end = fields(
    [4, Signature.EndOfCentralDirectory],
    [4, 0],
    [2, isWide ? MAX_COUNT : count],
    [2, isWide ? MAX_COUNT : count],
    [4, isWide ? NEEDS_ZIP64 : size],
    [4, isWide ? NEEDS_ZIP64 : offset],
    [2, comment.length],
  );
  return concatBytes([...headers, ...(isWide ? [zip64] : []), end, comment]);
}
