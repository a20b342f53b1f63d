import { ResourceError } from "../errors/resource-error.js";
import type { RandomAccess } from "./container.js";

/** Unlike `instanceof`, also true for a Blob or File from another realm. */
export function isBlob(value: unknown): value is Blob {
  return (
    typeof (value as Partial<Blob> | null | undefined)?.arrayBuffer === "function" &&
    "slice" in (value as Blob)
  );
}

/** Reads a Blob by slices. In a browser each is a round trip to another process. */
export function accessBlob(blob: Blob, version: string | undefined): RandomAccess {
  return {
    size: blob.size,
    version,
    remote: true,
    pageBytes: 256 * 1024,
    async read(offset, length) {
      try {
        return new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
      } catch (cause) {
        // A File stands for the file as it was when it was picked.
        if (!/^Not(?:Readable|Found)Error$/.test((cause as Error).name)) throw cause;
        const reason = "the file has been changed or removed since it was picked or opened";
        throw new ResourceError("CHANGED", reason, { cause });
      }
    },
  };
}
