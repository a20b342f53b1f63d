import { randomBytes } from "./primitives.js";

/** Encrypts the entries of one rewrite. */
export interface Cipher {
  /** For AES alone. */
  readonly keyLength?: number;
  /** How many bytes it adds to an entry. */
  readonly overhead: number;
  /** `checkByte` is what ZipCrypto tells a wrong password by. */
  encrypt(
    name: string,
    data: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    checkByte: number,
  ): AsyncIterable<Uint8Array>;
}

/** A salt for each name. It stays the same, since an inner archive may be made twice: to measure it, and to store it. */
export function saltsOf(length: number): (name: string) => Uint8Array {
  const salts = new Map<string, Uint8Array>();
  return (name) => salts.get(name) ?? salts.set(name, randomBytes(length)).get(name)!;
}
