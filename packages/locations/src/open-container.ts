import { ResourceError, normalizeName, type Container } from "@holdall/core";
import { isBlob } from "@holdall/core/internal/containers";
import { foldCase } from "@holdall/core/internal/names";
import { HEAD_BYTES, hasZipName, openArchive, openArchiveInside } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";
import { openPath } from "./open-path.js";
import { openUrl } from "./open-url.js";
import { SubfolderContainer, type ArchiveContainer } from "./subfolder-container.js";

/**
 * Opens a folder, an archive, a bucket, a URL or a Blob. Each "!/" steps into an archive, to a folder or
 * another archive in it. A URL is an archive if it has an archive's extension or "!/" follows it.
 */
export async function openContainer(
  location: string | URL | Blob,
  options: OpenContainerOptions = {},
): Promise<Container> {
  if (isBlob(location)) {
    // If it cannot be read, the container says why.
    const head = await location
      .slice(0, HEAD_BYTES)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    return openArchive(location, new Uint8Array(head), options);
  }
  const text = String(location);
  const isBucket = /^s3:\/\//i.test(text);
  const [start, ...steps] = (isBucket && text !== location ? decodeURIComponent(text) : text)
    .replace(/^jar:/, "")
    .split(/!(?:\/|$)/);
  const openStart = isBucket
    ? (await import("./open-bucket.js")).openBucket
    : /^https?:\/\//i.test(start)
      ? openUrl
      : openPath;
  let container = await openStart(start, steps, options);
  try {
    for (const step of steps)
      if (/[^./]/.test(step))
        container = await stepInto(container as ArchiveContainer, step, options);
    return container;
  } catch (error) {
    await container.close?.().catch(() => {});
    throw error;
  }
}

async function stepInto(
  archive: ArchiveContainer,
  step: string,
  options: OpenContainerOptions,
): Promise<Container> {
  const name = normalizeName(step, archive.label);
  const names = await archive.list();
  const depth = name.split("/").length;
  const spellings = [
    (text: string) => text,
    (text: string) => text.normalize(),
    ...(archive.ignoreCase ? [foldCase] : []),
  ];
  for (const spell of spellings) {
    if (names.some((listed) => spell(listed) === spell(name)))
      return openArchiveInside(archive, name, options);
    const below = names.find((listed) => spell(listed).startsWith(`${spell(name)}/`));
    if (below) return new SubfolderContainer(archive, `${below.split("/", depth).join("/")}/`);
  }
  if (archive.write)
    return hasZipName(name)
      ? openArchiveInside(archive, name, options)
      : new SubfolderContainer(archive, `${name}/`);
  throw new ResourceError("NOT_FOUND", "there is no such folder or archive", {
    resourceName: name,
    container: archive.label,
  });
}
