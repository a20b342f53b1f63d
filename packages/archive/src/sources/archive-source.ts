import {
  ResourceError,
  type AbortOptions,
  type RandomAccess,
  type StopWatching,
} from "@holdall/core";
import type { Transactions } from "@holdall/core/internal/containers";
import type { Replacement } from "./replacement.js";

/** Where an archive's bytes are kept. */
export abstract class ArchiveSource {
  abstract readonly label: string;
  /** True if asking whether it has changed costs next to nothing. */
  readonly isLocal: boolean = true;
  /** How many archives lie around its entries, itself included. */
  readonly nesting: number = 1;

  abstract open(options: AbortOptions): Promise<RandomAccess>;
  /** `undefined` if there is no telling. */
  abstract isCurrent(
    version: string | undefined,
    options?: AbortOptions,
  ): Promise<boolean | undefined>;
  abstract watch(onChange: () => void, onError: (error: unknown) => void): Promise<StopWatching>;

  /** Another file in the same place, such as a part of a split archive. */
  sibling?(rename: (name: string) => string): ArchiveSource;

  /** Whole or not at all. */
  abstract replace(replacement: Replacement): Promise<void>;

  /** The archive itself, if this source holds it. */
  get content(): Uint8Array | Blob | undefined {
    return undefined;
  }

  /** Whether another archive has taken its place. One that is merely gone is still read through its descriptor. */
  async isReplaced(version: string | undefined): Promise<boolean> {
    return (await this.isCurrent(version)) === false;
  }

  /** Whether one of these batches holds back another version of it. */
  isChangedIn(_transactions: Transactions): boolean {
    return false;
  }

  refresh(): void {}

  async close(): Promise<void> {}
}

/** `NOT_FOUND` is kept for entries: an overlay must not fall through an archive that is missing. */
export class MissingArchive extends ResourceError {
  constructor(reason: string, cause: unknown) {
    super("IO", reason, { cause });
  }
}
