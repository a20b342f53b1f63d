// The short way, for nearly all entries. The code for the others loads when one is met.
import { crc32, inflateWhole } from "@holdall/compression";
import type { Entry } from "../format/entry.js";
import { Flag, Method } from "../format/records.js";
import type { ZipSettings } from "../zip-options.js";
import { asDamage, wrongChecksum, wrongSize } from "./damage.js";

export function isPlain(
  { compressionMethod, generalPurposeBitFlag }: Entry,
  { decompressors }: ZipSettings,
): boolean {
  return (
    (compressionMethod === Method.Stored || compressionMethod === Method.Deflate) &&
    !(generalPurposeBitFlag & (Flag.Encrypted | Flag.StrongEncryption)) &&
    !decompressors?.[compressionMethod]
  );
}

export function decodePlain(entry: Entry, data: Uint8Array): Uint8Array {
  const size = entry.uncompressedSize;
  // Some tools give an empty file a method, but no data for it.
  const isStored = entry.compressionMethod === Method.Stored || data.length === 0;
  let content: Uint8Array | undefined;
  try {
    content = isStored ? new Uint8Array(data) : inflateWhole(data, size);
  } catch (error) {
    throw asDamage(error);
  }
  if (content?.length !== size) throw wrongSize(content?.length ?? Infinity, size);
  if (crc32(content) !== entry.crc32) throw wrongChecksum();
  return content;
}
