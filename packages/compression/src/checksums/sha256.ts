import { sha256 } from "@noble/hashes/sha2.js";

export function startSha256(): { update(bytes: Uint8Array): unknown; digest(): Uint8Array } {
  return sha256.create();
}
