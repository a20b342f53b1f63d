import type { DirectoryOptions } from "@holdall/container-directory";
import type { HttpOptions } from "@holdall/container-http";
import type { S3Options } from "@holdall/container-s3";
import type { TarOptions } from "@holdall/container-tar";
import type { ZipOptions } from "@holdall/container-zip";

/** Each option goes to every container on the way that knows it. */
export type OpenContainerOptions = Omit<DirectoryOptions, "optional"> &
  HttpOptions &
  S3Options &
  TarOptions &
  ZipOptions;
