import { corrupt } from "@holdall/archive";
import { ResourceError } from "@holdall/core";
import type { Entry } from "../format/entry.js";
import { Flag } from "../format/records.js";
import { saltsOf, type Cipher } from "./cipher.js";

const HEADER_LENGTH = 12;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The key stream of PKWARE's traditional encryption (APPNOTE 6.1). */
class Keys {
  #key0 = 0x12345678;
  #key1 = 0x23456789;
  #key2 = 0x34567890;

  constructor(password: Uint8Array) {
    for (const byte of password) this.#update(byte);
  }

  apply(input: Uint8Array, direction: "encrypt" | "decrypt"): Uint8Array {
    const output = new Uint8Array(input.length);
    const plain = direction === "encrypt" ? input : output;
    for (let index = 0; index < input.length; index++) {
      const seed = (this.#key2 & 0xffff) | 2;
      output[index] = input[index] ^ (Math.imul(seed, seed ^ 1) >>> 8);
      this.#update(plain[index]);
    }
    return output;
  }

  #update(byte: number): void {
    this.#key0 = CRC_TABLE[(this.#key0 ^ byte) & 0xff] ^ (this.#key0 >>> 8);
    this.#key1 = (Math.imul(this.#key1 + (this.#key0 & 0xff), 134775813) + 1) | 0;
    this.#key2 = CRC_TABLE[(this.#key2 ^ (this.#key1 >>> 24)) & 0xff] ^ (this.#key2 >>> 8);
  }
}

export async function* decryptZipCrypto(
  data: AsyncIterable<Uint8Array>,
  entry: Entry,
  password: Uint8Array,
): AsyncGenerator<Uint8Array> {
  if (entry.compressedSize < HEADER_LENGTH) throw corrupt("the encrypted entry is too short");
  // A tool that streams does not know the CRC yet, and checks against the time instead.
  const checkByte =
    entry.generalPurposeBitFlag & Flag.DataDescriptor
      ? (entry.lastModified >>> 8) & 0xff
      : entry.crc32 >>> 24;
  const keys = new Keys(password);
  let headerLeft: number = HEADER_LENGTH;
  for await (const chunk of data) {
    const plain = keys.apply(chunk, "decrypt");
    if (headerLeft > 0 && headerLeft <= plain.length && plain[headerLeft - 1] !== checkByte)
      throw wrongPassword();
    if (plain.length > headerLeft) yield plain.subarray(headerLeft);
    headerLeft = Math.max(0, headerLeft - plain.length);
  }
}

export function zipCryptoCipher(password: Uint8Array): Cipher {
  const saltOf = saltsOf(HEADER_LENGTH - 1);
  return {
    overhead: HEADER_LENGTH,
    async *encrypt(name, data, checkByte) {
      const keys = new Keys(password);
      yield keys.apply(Uint8Array.of(...saltOf(name), checkByte), "encrypt");
      for await (const chunk of data) yield keys.apply(chunk, "encrypt");
    },
  };
}

export function wrongPassword(): ResourceError {
  return new ResourceError("ACCESS_DENIED", "the `password` is wrong");
}
