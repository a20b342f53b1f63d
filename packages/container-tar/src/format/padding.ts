import type { AbortOptions } from "@holdall/core";
import { pace, throwIfCancelled } from "@holdall/core/internal/async";
import type { Feed } from "./feed.js";
import { BLOCK, Header } from "./header.js";

const STEP_BYTES = 64 * BLOCK;

export interface Padding {
  readonly end: number;
  readonly next: "nothing" | "header" | "other bytes";
}

/** Passes over zeros, behind which `cat` may have put another archive. */
export async function skipPadding(
  feed: Feed,
  start: number,
  lifetime: AbortOptions,
): Promise<Padding> {
  for (let position = start; ; position += STEP_BYTES) {
    await pace();
    throwIfCancelled(lifetime);
    const bytes = await feed.read(position, STEP_BYTES);
    let zeros = 0;
    while (zeros < bytes.length && bytes[zeros] === 0) zeros++;
    if (zeros === STEP_BYTES) continue;
    if (zeros === bytes.length) return { end: position + zeros, next: "nothing" };
    // A header whose name is empty begins with zeros itself, and padding need not fill whole blocks.
    for (const end of [position + zeros - (zeros % BLOCK), position + zeros])
      if (new Header(await feed.read(end, BLOCK)).checksum !== undefined)
        return { end, next: "header" };
    return { end: position + zeros, next: "other bytes" };
  }
}
