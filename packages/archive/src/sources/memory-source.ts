import type { RandomAccess, StopWatching } from "@holdall/core";
import { accessBlob, accessBytes, isBytes } from "@holdall/core/internal/containers";
import { ArchiveSource } from "./archive-source.js";

/** Bytes or a Blob that the caller has handed over. */
export class MemorySource extends ArchiveSource {
  constructor(
    private readonly content: Uint8Array | Blob,
    readonly label: string,
  ) {
    super();
  }

  async open(): Promise<RandomAccess> {
    const { content } = this;
    return isBytes(content) ? accessBytes(content) : accessBlob(content, undefined);
  }

  async isCurrent(): Promise<boolean> {
    return true;
  }

  async watch(): Promise<StopWatching> {
    return async () => {};
  }
}
