import { isBlob } from "@holdall/core/internal/containers";
import { ArchiveSource } from "./archive-source.js";
import { sourceAt } from "./file-source.js";
import { MemorySource } from "./memory-source.js";

export type ArchiveInput = string | URL | Uint8Array | ArrayBuffer | Blob | ArchiveSource;

export function toSource(archive: ArchiveInput, format: "ZIP" | "tar"): ArchiveSource {
  if (archive instanceof ArchiveSource) return archive;
  const label = `a ${format} archive in memory`;
  if (isBlob(archive)) return new MemorySource(archive, (archive as File).name || label);
  if (ArrayBuffer.isView(archive)) {
    const { buffer, byteOffset, byteLength } = archive;
    return new MemorySource(new Uint8Array(buffer, byteOffset, byteLength), label);
  }
  if (typeof archive !== "string") {
    if ("byteLength" in Object(archive))
      return new MemorySource(new Uint8Array(archive as ArrayBuffer), label);
    if (!("href" in Object(archive)))
      throw new TypeError(
        "an archive is a path, bytes or a Blob; for a stream or a Response, use openContainer",
      );
  }
  if (/^(?:https?|s3):\/\//i.test(String(archive)))
    throw new TypeError("for an archive at a URL, use openContainer or the static method `inside`");
  return sourceAt(archive as string | URL);
}
