import type { Resource } from "@holdall/core";
import type { XmlReadOptions } from "../read-options.js";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** What a resource's `stored` bytes hold, be they gzip or not. */
export async function contentOf(
  stored: Uint8Array,
  resource: Resource,
  onWarning: XmlReadOptions["onWarning"],
): Promise<Uint8Array> {
  return isGzip(stored)
    ? (await import("./inflate.js")).inflateWhole(stored, resource, onWarning)
    : stored;
}
