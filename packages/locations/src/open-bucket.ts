import { S3Container } from "@holdall/container-s3";
import type { Container } from "@holdall/core";
import { hasArchiveName, openArchiveInside } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";

export async function openBucket(
  url: string,
  steps: readonly string[],
  options: OpenContainerOptions,
): Promise<Container> {
  const [, folder, name] = /^(s3:\/\/.+\/)([^/]+)$/is.exec(url) ?? [];
  return name && (steps.length > 0 || hasArchiveName(name))
    ? openArchiveInside(new S3Container(folder, options), name, options)
    : new S3Container(url, options);
}
