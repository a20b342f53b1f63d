import type { DirectoryOptions } from "@holdall/container-directory";
import type { HttpOptions } from "@holdall/container-http";
import type { S3Options } from "@holdall/container-s3";
import type { TarOptions } from "@holdall/container-tar";
import type { ZipOptions } from "@holdall/container-zip";
import type { AbortOptions } from "@holdall/core";

/** Each option goes to every container on the way that knows it. `signal` is for the opening alone. */
export type OpenContainerOptions = Omit<DirectoryOptions, "optional"> &
  HttpOptions &
  S3Options &
  TarOptions &
  ZipOptions &
  AbortOptions & {
    limits?:
      | {
          /** The length of a stream, which takes temporary space. Default: 64 GiB. */
          maxStreamBytes?: number;
        }
      | undefined;
  };
