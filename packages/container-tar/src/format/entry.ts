import type { Stretch } from "./sparse.js";

export interface Entry {
  /** Where its own header lies, and what that sums to. */
  readonly headerOffset: number;
  readonly checksum: number;
  readonly dataOffset: number;
  readonly size: number;
  /** In seconds. */
  readonly mtime: number;
  readonly mode: number | undefined;
  /** Content that is not in the archive's data: the target of a symbolic link. */
  readonly text?: Uint8Array;
  readonly stretches?: readonly Stretch[];
  /** Why it cannot be read, if it cannot. */
  readonly fault?: { readonly code: "CORRUPT" | "UNSUPPORTED"; readonly reason: string };
}
