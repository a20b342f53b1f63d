// Loads late, for a stream or a compressed tar archive.
import type { RandomAccess } from "@holdall/core";
import { concatBytes } from "@holdall/core/internal/containers";
import { Spool } from "./spool.js";

const MAX_HELD_BYTES = 16 * 1024 * 1024;

/** What a stream gives or a compressed archive inflates to: in memory while it is small, and then outside the heap. */
export class KeptBytes {
  length = 0;
  readonly #held: Uint8Array[] = [];
  #spool: Spool | undefined;

  /** The chunk stays the caller's. */
  append(chunk: Uint8Array): void {
    if ((this.length += chunk.length) <= MAX_HELD_BYTES)
      return void this.#held.push(new Uint8Array(chunk));
    this.#spool ??= new Spool();
    for (const held of [...this.#held.splice(0), chunk]) this.#spool.append(held);
  }

  /** Each read of the result gives bytes of its own. */
  finish(): RandomAccess {
    if (this.#spool) return this.#spool.finish();
    const bytes = concatBytes(this.#held.splice(0));
    return {
      size: bytes.length,
      read: async (offset, length) => bytes.slice(offset, offset + length),
    };
  }

  discard(): void {
    this.#spool?.discard();
  }
}
