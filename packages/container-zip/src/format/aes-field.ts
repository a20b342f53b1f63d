import { corrupt } from "@holdall/archive";
import type { Entry } from "./entry.js";
import { ExtraField, Method, readUInt16 } from "./records.js";

export interface AesField {
  /** AE-2 stores no CRC, and relies on the authentication code alone. */
  readonly hasCrc: boolean;
  readonly keyLength: number;
  readonly compressionMethod: number;
}

/** `undefined` unless the entry is encrypted with WinZip's AES. */
export function readAesField(entry: Entry): AesField | undefined {
  if (!entry.isEncrypted || entry.compressionMethod !== Method.WinZipAes) return undefined;
  const field = entry.findExtra(ExtraField.WinZipAes);
  if (!field || field.length < 7 || field[4] < 1 || field[4] > 3)
    throw corrupt("the entry's AES field is damaged");
  return {
    hasCrc: readUInt16(field, 0) === 1,
    keyLength: 8 + 8 * field[4],
    compressionMethod: readUInt16(field, 5),
  };
}
