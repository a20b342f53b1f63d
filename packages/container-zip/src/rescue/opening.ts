import type { ArchiveSource } from "@holdall/archive";
import type { AbortOptions, RandomAccess } from "@holdall/core";
import type { ZipSettings } from "../zip-options.js";

/** An archive that is being opened. */
export interface Opening {
  readonly source: ArchiveSource;
  readonly settings: ZipSettings;
  readonly lifetime: AbortOptions;
  /** Its bytes, which are closed if the opening fails. For a split archive they become all its parts. */
  file: RandomAccess;
}
