import type { RandomAccess } from "@holdall/core";
import { accessBlob } from "@holdall/core/internal/containers";

const PART_CHUNKS = 32;

/** Bytes kept in a Blob, which a browser moves to disk if it is large. */
export class Spool {
  readonly #parts: Blob[] = [];
  readonly #held: BlobPart[] = [];

  append(chunk: Uint8Array): void {
    if (this.#held.push(new Uint8Array(chunk)) === PART_CHUNKS)
      this.#parts.push(new Blob(this.#held.splice(0)));
  }

  finish(): RandomAccess {
    return accessBlob(new Blob([...this.#parts, ...this.#held]), undefined);
  }

  discard(): void {}
}
