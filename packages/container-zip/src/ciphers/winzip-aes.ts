import { corrupt } from "@holdall/archive";
import { pace } from "@holdall/core/internal/async";
import { concatBytes } from "@holdall/core/internal/containers";
import type { AesField } from "../format/aes-field.js";
import { startsWith } from "../format/records.js";
import { saltsOf, type Cipher } from "./cipher.js";
import { deriveKeys, encryptBlocks, hmacSha1, type Mac } from "./primitives.js";
import { wrongPassword } from "./zip-crypto.js";

const BLOCK = 16;
const VERIFIER_LENGTH = 2;
const MAC_LENGTH = 10;
const ITERATIONS = 1000;
/** As much as JavaScript deciphers in a few milliseconds. */
const PIECE_BYTES = 128 * 1024;

/** The keys of one entry. WinZip counts blocks little-endian from 1, which no library's CTR mode does. */
class Keys {
  readonly mac: Mac;
  readonly verifier: Uint8Array;
  readonly #key: Uint8Array;
  #position = 0;

  private constructor(derived: Uint8Array, keyLength: number) {
    this.#key = derived.subarray(0, keyLength);
    this.mac = hmacSha1(derived.subarray(keyLength, 2 * keyLength));
    this.verifier = derived.subarray(2 * keyLength);
  }

  static async derive(password: Uint8Array, salt: Uint8Array): Promise<Keys> {
    const keyLength = 2 * salt.length;
    const length = 2 * keyLength + VERIFIER_LENGTH;
    return new Keys(await deriveKeys(password, salt, ITERATIONS, length), keyLength);
  }

  /** Encrypts and decrypts alike. */
  apply(bytes: Uint8Array): Uint8Array {
    const skipped = this.#position % BLOCK;
    const counters = new Uint8Array(Math.ceil((skipped + bytes.length) / BLOCK) * BLOCK);
    const view = new DataView(counters.buffer);
    for (let offset = 0; offset < counters.length; offset += BLOCK) {
      const counter = (this.#position - skipped + offset) / BLOCK + 1;
      view.setUint32(offset, counter, true);
      view.setUint32(offset + 4, counter / 2 ** 32, true);
    }
    this.#position += bytes.length;
    const result = encryptBlocks(this.#key, counters).subarray(skipped, skipped + bytes.length);
    for (let index = 0; index < result.length; index++) result[index] ^= bytes[index];
    return result;
  }
}

async function* inPieces(
  data: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of data) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      await pace();
      yield chunk.subarray(start, start + PIECE_BYTES);
    }
  }
}

export async function* decryptAes(
  data: AsyncIterable<Uint8Array>,
  { keyLength }: AesField,
  password: Uint8Array,
): AsyncGenerator<Uint8Array> {
  const saltLength = keyLength / 2;
  let held: Uint8Array = new Uint8Array(0);
  let keys: Keys | undefined;

  for await (const piece of inPieces(data)) {
    held = concatBytes([held, piece]);
    if (!keys) {
      if (held.length < saltLength + VERIFIER_LENGTH) continue;
      keys = await Keys.derive(password, held.subarray(0, saltLength));
      if (!startsWith(held, saltLength, keys.verifier)) throw wrongPassword();
      held = held.subarray(saltLength + VERIFIER_LENGTH);
    }
    // The last bytes wait for the authentication code, since a decompressor may not read on to the end.
    const ready = held.subarray(0, Math.max(0, held.length - MAC_LENGTH - BLOCK));
    held = held.subarray(ready.length);
    keys.mac.update(ready);
    if (ready.length > 0) yield keys.apply(ready);
  }

  if (!keys || held.length < MAC_LENGTH) throw corrupt("the encrypted entry is too short");
  const last = held.subarray(0, -MAC_LENGTH);
  keys.mac.update(last);
  const code = keys.mac.digest();
  // Every byte is compared, so that the time taken tells nothing.
  if (held.subarray(-MAC_LENGTH).reduce((bits, byte, index) => bits | (byte ^ code[index]), 0))
    throw corrupt("the entry is damaged: its authentication code does not match");
  if (last.length > 0) yield keys.apply(last);
}

export function aesCipher(password: Uint8Array, keyLength: number): Cipher {
  const saltOf = saltsOf(keyLength / 2);
  return {
    keyLength,
    overhead: keyLength / 2 + VERIFIER_LENGTH + MAC_LENGTH,
    async *encrypt(name, data) {
      const keys = await Keys.derive(password, saltOf(name));
      yield concatBytes([saltOf(name), keys.verifier]);
      for await (const piece of inPieces(data)) {
        const encrypted = keys.apply(piece);
        keys.mac.update(encrypted);
        yield encrypted;
      }
      yield keys.mac.digest().subarray(0, MAC_LENGTH);
    },
  };
}
