// WebCrypto has no HMAC in parts and no ECB. Chromium's lacks AES-192, and an http: page has none.
import { ecb } from "@noble/ciphers/aes.js";
import { hmac } from "@noble/hashes/hmac.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2Async } from "@noble/hashes/pbkdf2.js";
import type { Mac } from "./primitives.js";

export async function deriveKeys(
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Promise<Uint8Array> {
  const subtle = globalThis.crypto?.subtle;
  if (!subtle) return pbkdf2Async(sha1, password, salt, { c: iterations, dkLen: length });
  const key = await subtle.importKey("raw", password.slice(), "PBKDF2", false, ["deriveBits"]);
  const algorithm = { name: "PBKDF2", hash: "SHA-1", salt: salt.slice(), iterations };
  return new Uint8Array(await subtle.deriveBits(algorithm, key, 8 * length));
}

export function hmacSha1(key: Uint8Array): Mac {
  return hmac.create(sha1, key);
}

export function encryptBlocks(key: Uint8Array, blocks: Uint8Array): Uint8Array {
  return ecb(key, { disablePadding: true }).encrypt(blocks);
}

export function randomBytes(length: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(length));
}
