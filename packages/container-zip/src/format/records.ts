// Names of records and fields follow PKWARE's APPNOTE.TXT.
import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";

export const enum Signature {
  LocalFileHeader = 0x04034b50,
  CentralFileHeader = 0x02014b50,
  DigitalSignature = 0x05054b50,
  EndOfCentralDirectory = 0x06054b50,
  Zip64EndOfCentralDirectory = 0x06064b50,
  Zip64Locator = 0x07064b50,
}

/** The lengths of the records' fixed parts. */
export const enum Length {
  LocalFileHeader = 30,
  CentralFileHeader = 46,
  EndOfCentralDirectory = 22,
  Zip64EndOfCentralDirectory = 56,
  Zip64Locator = 20,
}

export const enum Flag {
  Encrypted = 0x1,
  DataDescriptor = 0x8,
  StrongEncryption = 0x40,
  Utf8Name = 0x800,
}

export const enum Method {
  Stored = 0,
  Deflate = 8,
  Deflate64 = 9,
  WinZipAes = 99,
}

export const enum ExtraField {
  Zip64 = 0x0001,
  UnicodePath = 0x7075,
  WinZipAes = 0x9901,
}

export function findExtraField(extra: Buffer, headerId: ExtraField): Buffer | undefined {
  // Tools such as zipalign pad with bytes that are no field, so a ragged end is not an error.
  for (let offset = 0; offset + 4 <= extra.length; offset += 4 + extra.readUInt16LE(offset + 2)) {
    if (extra.readUInt16LE(offset) === headerId)
      return extra.subarray(offset + 4, offset + 4 + extra.readUInt16LE(offset + 2));
  }
  return undefined;
}

export function readUInt64(buffer: Buffer, offset: number): number {
  return buffer.readUInt32LE(offset) + buffer.readUInt32LE(offset + 4) * 2 ** 32;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Reads a range that the archive itself has named, and which may therefore lie anywhere. */
export async function readRange(
  file: RandomAccess,
  offset: number,
  length: number,
  options?: AbortOptions,
): Promise<Buffer> {
  checkRange(file, offset, length);
  const bytes = await file.read(offset, length, options);
  if (bytes.length !== length)
    throw corrupt(`the archive gave ${bytes.length} bytes where ${length} were expected`);
  return asBuffer(bytes);
}

export function checkRange(file: { readonly size: number }, offset: number, length: number): void {
  if (offset < 0 || length < 0 || offset + length > file.size)
    throw corrupt("the archive refers to bytes that lie outside it");
}

export function corrupt(reason: string, cause?: unknown): ResourceError {
  return new ResourceError("CORRUPT", reason, { cause });
}
