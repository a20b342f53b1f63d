import type { RandomAccess, StopWatching } from "@holdall/core";
import { accessBlob, accessBytes, isBytes } from "@holdall/core/internal/containers";
import { ArchiveSource } from "./archive-source.js";
import type { Replacement } from "./replacement.js";

/** Bytes or a Blob that the caller has handed over. They are never changed, only replaced. */
export class MemorySource extends ArchiveSource {
  #content: Uint8Array | Blob;
  #replacements = 0;
  #onChange: (() => void) | undefined;

  constructor(
    content: Uint8Array | Blob,
    readonly label: string,
  ) {
    super();
    this.#content = content;
  }

  override get content(): Uint8Array | Blob {
    return this.#content;
  }

  async open(): Promise<RandomAccess> {
    const [content, version] = [this.#content, String(this.#replacements)];
    return isBytes(content) ? accessBytes(content, version) : accessBlob(content, version);
  }

  async isCurrent(version: string | undefined): Promise<boolean> {
    return version === String(this.#replacements);
  }

  async replace(replacement: Replacement): Promise<void> {
    const { replaceInMemory } = await import("./replace-in-memory.js");
    this.#content = await replaceInMemory(this.#content, replacement);
    this.#replacements++;
    this.#onChange?.();
  }

  async watch(onChange: () => void): Promise<StopWatching> {
    this.#onChange = onChange;
    return async () => {
      if (this.#onChange === onChange) this.#onChange = undefined;
    };
  }
}
