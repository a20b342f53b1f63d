// Names of records and fields follow PKWARE's APPNOTE.TXT.

export const enum Signature {
  LocalFileHeader = 0x04034b50,
  DataDescriptor = 0x08074b50,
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
  WinZipAes = 99,
}

export const enum ExtraField {
  Zip64 = 0x0001,
  Ntfs = 0x000a,
  ExtendedTimestamp = 0x5455,
  UnicodePath = 0x7075,
  WinZipAes = 0x9901,
}

export const NEEDS_ZIP64 = 0xffffffff;
/** Some archivers pass this without ZIP64, and let their 32-bit fields start again from zero. */
export const WRAP = 2 ** 32;

export function readUInt16(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8);
}

export function readUInt32(bytes: Uint8Array, offset: number): number {
  return (readUInt16(bytes, offset) | (readUInt16(bytes, offset + 2) << 16)) >>> 0;
}

export function readUInt64(bytes: Uint8Array, offset: number): number {
  return readUInt32(bytes, offset) + readUInt32(bytes, offset + 4) * 2 ** 32;
}

export function startsWith(bytes: Uint8Array, offset: number, expected: Uint8Array): boolean {
  for (let index = 0; index < expected.length; index++)
    if (bytes[offset + index] !== expected[index]) return false;
  return true;
}

export function findExtraField(extra: Uint8Array, headerId: ExtraField): Uint8Array | undefined {
  // Tools such as zipalign pad with bytes that are no field, so a ragged end is not an error.
  for (let offset = 0; offset + 4 <= extra.length; offset += 4 + readUInt16(extra, offset + 2)) {
    if (readUInt16(extra, offset) === headerId)
      return extra.subarray(offset + 4, offset + 4 + readUInt16(extra, offset + 2));
  }
  return undefined;
}
