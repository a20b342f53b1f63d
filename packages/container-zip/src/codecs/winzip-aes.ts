import { createCipheriv, createHmac, pbkdf2, timingSafeEqual, type Cipher } from "node:crypto";
import { promisify } from "node:util";
import type { Entry } from "../format/central-directory.js";
import { ExtraField, corrupt } from "../format/records.js";
import { wrongPassword } from "./zip-crypto.js";

const BLOCK = 16;
const VERIFIER_LENGTH = 2;
const MAC_LENGTH = 10;

export interface AesField {
  /** AE-2 stores no CRC, and relies on the authentication code alone. */
  readonly hasCrc: boolean;
  readonly keyLength: number;
  readonly compressionMethod: number;
}

export function readAesField(entry: Entry): AesField {
  const field = entry.findExtra(ExtraField.WinZipAes);
  if (!field || field.length < 7 || field[4] < 1 || field[4] > 3)
    throw corrupt("the entry's AES field is damaged");
  return {
    hasCrc: field.readUInt16LE(0) === 1,
    keyLength: 8 + 8 * field[4],
    compressionMethod: field.readUInt16LE(5),
  };
}

/** WinZip counts blocks little-endian from 1, which OpenSSL's CTR mode cannot. */
class CounterMode {
  readonly #cipher: Cipher;
  #blocksUsed = 0;

  constructor(key: Uint8Array) {
    this.#cipher = createCipheriv(`aes-${key.length * 8}-ecb`, key, null).setAutoPadding(false);
  }

  /** All but the last call must give whole blocks. */
  decrypt(encrypted: Uint8Array): Uint8Array {
    const counters = Buffer.alloc(Math.ceil(encrypted.length / BLOCK) * BLOCK);
    for (let offset = 0; offset < counters.length; offset += BLOCK)
      counters.writeUIntLE(++this.#blocksUsed, offset, 6);
    const plain = this.#cipher.update(counters).subarray(0, encrypted.length);
    for (let index = 0; index < plain.length; index++) plain[index] ^= encrypted[index];
    return plain;
  }
}

export async function* decryptAes(
  data: AsyncIterable<Uint8Array>,
  { keyLength }: AesField,
  password: Uint8Array,
): AsyncGenerator<Uint8Array> {
  const saltLength = keyLength / 2;
  let held = Buffer.alloc(0);
  let state: { mode: CounterMode; mac: ReturnType<typeof createHmac> } | undefined;

  for await (const chunk of data) {
    held = Buffer.concat([held, chunk]);
    if (!state) {
      if (held.length < saltLength + VERIFIER_LENGTH) continue;
      const keys = await promisify(pbkdf2)(
        password,
        held.subarray(0, saltLength),
        1000,
        2 * keyLength + VERIFIER_LENGTH,
        "sha1",
      );
      if (
        !keys
          .subarray(-VERIFIER_LENGTH)
          .equals(held.subarray(saltLength, saltLength + VERIFIER_LENGTH))
      )
        throw wrongPassword();
      state = {
        mode: new CounterMode(keys.subarray(0, keyLength)),
        mac: createHmac("sha1", keys.subarray(keyLength, 2 * keyLength)),
      };
      held = held.subarray(saltLength + VERIFIER_LENGTH);
    }
    // The last bytes wait for the authentication code, since a decompressor may not read on to the end.
    const ready = held.subarray(
      0,
      Math.max(0, Math.floor((held.length - MAC_LENGTH - 1) / BLOCK) * BLOCK),
    );
    held = held.subarray(ready.length);
    state.mac.update(ready);
    if (ready.length > 0) yield state.mode.decrypt(ready);
  }

  if (!state || held.length < MAC_LENGTH) throw corrupt("the encrypted entry is too short");
  const last = held.subarray(0, -MAC_LENGTH);
  if (
    !timingSafeEqual(
      state.mac.update(last).digest().subarray(0, MAC_LENGTH),
      held.subarray(-MAC_LENGTH),
    )
  ) {
    throw corrupt("the entry is damaged: its authentication code does not match");
  }
  yield state.mode.decrypt(last);
}
