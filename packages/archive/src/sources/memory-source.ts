import type { RandomAccess } from "@holdall/core";
import { accessBlob, accessBytes, isBytes } from "@holdall/core/internal/containers";
import { HeldSource } from "./held-source.js";
import type { Replacement } from "./replacement.js";

/** Bytes or a Blob that the caller has handed over. They are never changed, only replaced. */
export class MemorySource extends HeldSource {
  #content: Uint8Array | Blob;

  constructor(content: Uint8Array | Blob, label: string) {
    super(label);
    this.#content = content;
  }

  override get content(): Uint8Array | Blob {
    return this.#content;
  }

  async open(): Promise<RandomAccess> {
    const content = this.#content;
    return isBytes(content)
      ? accessBytes(content, this.version)
      : accessBlob(content, this.version);
  }

  async replace(replacement: Replacement): Promise<void> {
    const { replaceInMemory } = await import("./replace-in-memory.js");
    this.#content = await replaceInMemory(this.#content, replacement);
    this.noteReplaced();
  }
}
