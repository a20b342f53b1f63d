import type { HttpOptions } from "@holdall/container-http";
import type { DirectoryOptions } from "@holdall/container-directory";
import type { ZipOptions } from "@holdall/container-zip";

/** Each option goes to every container on the way that knows it. */
export type OpenContainerOptions = Omit<DirectoryOptions, "optional"> & HttpOptions & ZipOptions;
