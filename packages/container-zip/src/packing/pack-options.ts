import type { AbortOptions, Progress, ResourceWarning } from "@holdall/core";

export interface PackOptions extends AbortOptions {
  /** A glob, or a test of each name. Default: every file. */
  include?: string | ((name: string) => boolean) | undefined;
  /** Keeps each file's date and permissions, so that a script stays executable. */
  keepMetadata?: boolean | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Hears of what is left out, such as a link that leads outside. Default: `process.emitWarning`. */
  onWarning?: ((warning: ResourceWarning) => void) | undefined;
}
