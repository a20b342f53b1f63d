import { ResourceError } from "@holdall/core";
import { checkWindow, type Bounds } from "./bounds.js";

const FIRST_BYTES = 4096;

/** Output that matches may refer back to. It grows as it fills, so a small entry needs little of it. */
export class Window {
  bytes = new Uint8Array(FIRST_BYTES);
  end = 0;
  #taken = 0;

  constructor(
    readonly dictionarySize: number,
    private readonly bounds: Bounds,
  ) {}

  /** Forgets the output so far, all of which has been taken. */
  clear(): void {
    this.end = this.#taken = 0;
  }

  /** Makes room for `length` more bytes. All output so far has been taken. */
  reserve(length: number): void {
    if (this.end + length <= this.bytes.length) return;
    // LZMA goes by the position's lowest four bits, which must stay as they are.
    const dropped = Math.floor(Math.max(0, this.end - this.dictionarySize) / 16) * 16;
    const kept = this.bytes.subarray(dropped, this.end);
    checkWindow(Math.min(kept.length, this.dictionarySize), this.bounds);
    // With half as much again to spare, moving the bytes takes time in step with the output.
    const needed = Math.ceil(1.5 * kept.length) + length;
    if (needed > this.bytes.length) {
      // Long strides save copying, and memory costs nothing until it is written to.
      const most = 1.5 * Math.min(this.dictionarySize, this.bounds.maxWindowBytes) + length;
      this.bytes = allocate(Math.max(needed, Math.min(4 * kept.length, Math.ceil(most))));
    }
    this.bytes.set(kept);
    this.end = this.#taken = kept.length;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  take(): Uint8Array {
    return this.bytes.slice(this.#taken, (this.#taken = this.end));
  }
}

/** A lack of memory is no sign of damage. */
function allocate(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    const reason = `decompressing it needs ${length} bytes of memory in one piece, which there is not`;
    throw new ResourceError("LIMIT_EXCEEDED", reason, { cause });
  }
}
