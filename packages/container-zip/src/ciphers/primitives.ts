// Node's ciphers. primitives.web.ts has the same exports.
import { createCipheriv, createHmac, pbkdf2, randomBytes as random } from "node:crypto";
import { promisify } from "node:util";

export interface Mac {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** PBKDF2 with SHA-1. */
export function deriveKeys(
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Promise<Uint8Array> {
  return promisify(pbkdf2)(password, salt, iterations, length, "sha1");
}

export function hmacSha1(key: Uint8Array): Mac {
  return createHmac("sha1", key);
}

/** AES of each block by itself. */
export function encryptBlocks(key: Uint8Array, blocks: Uint8Array): Uint8Array {
  return createCipheriv(`aes-${key.length * 8}-ecb`, key, null).update(blocks);
}

export function randomBytes(length: number): Uint8Array {
  return random(length);
}
