// Loads late, with the first archive.
import type { ArchiveInput } from "@holdall/archive";
import { detectCompression } from "@holdall/compression";
import { ZipContainer, type ZipOptions } from "@holdall/container-zip";
import type { Container } from "@holdall/core";
import { chunksOf, concatBytes, traitsOf } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import type { OpenContainerOptions } from "./open-options.js";

export const HEAD_BYTES = 512;

/** ECMA-376 says that the names of a package's parts are compared without regard to case. */
const OFFICE_OPEN_XML =
  /\.(?:do[ct][xm]|xl[st][xm]|xlsb|xlam|p[po]t[xm]|pps[xm]|ppam|vs[dst][xm]|o?xps)$/i;
const OTHER_ZIP =
  /\.(?:zipx?|zip\.0+1|jar|war|ear|aar|apk|jmod|epub|o[dt][tspgf]|kmz|nupkg|vsix|whl|xpi|crx|cbz|pk3)$/i;
const TAR = /\.(?:tar(?:\.(?:gz|bz2|xz|zstd?))?|tgz|tbz2?|txz|tzst|crate|gem)$/i;

export const hasZipName = (name: string): boolean =>
  OFFICE_OPEN_XML.test(name) || OTHER_ZIP.test(name);
export const hasArchiveName = (name: string): boolean => hasZipName(name) || TAR.test(name);

/** `head` is the archive's first bytes, if it has any. */
export async function openArchive(
  archive: ArchiveInput,
  name: string,
  head: Uint8Array,
  options: OpenContainerOptions,
): Promise<Container> {
  if (!isTar(name, head)) return new ZipContainer(archive, forZip(name, options));
  return new (await import("./tar.js")).TarContainer(archive, options);
}

/** The content decides the format. Where a look at it costs a request, a telling name is believed. */
export async function openArchiveInside(
  outer: Container,
  name: string,
  options: OpenContainerOptions,
): Promise<Container> {
  const openZip = (): Container => ZipContainer.inside(outer, name, forZip(name, options));
  const openTar = async (): Promise<Container> =>
    (await import("./tar.js")).TarContainer.inside(outer, name, options);
  if (traitsOf(outer).isLocal)
    return isTar(name, await readHead(outer, name)) ? openTar() : openZip();
  if (hasArchiveName(name)) return TAR.test(name) ? openTar() : openZip();

  // Most are ZIP archives, for which this costs nothing more.
  const zip = openZip();
  const failure = await zip.list!().then(
    () => undefined,
    (error: unknown) => error,
  );
  const isOtherFormat = hasCode(failure, "UNSUPPORTED") || hasCode(failure, "CORRUPT");
  return isOtherFormat && isTar(name, await readHead(outer, name)) ? openTar() : zip;
}

function isTar(name: string, head: Uint8Array): boolean {
  const text = String.fromCharCode(...head.subarray(0, HEAD_BYTES));
  // Old archives have no magic word, but they too have a checksum, in which its own field counts as spaces.
  const sum = [...text.slice(0, 148), ..." ".repeat(8), ...text.slice(156)].reduce(
    (sum, byte) => sum + byte.charCodeAt(0),
    0,
  );
  if (parseInt(text.slice(148, 156), 8) === sum) return true;
  if (text.startsWith("PK")) return false;
  return detectCompression(head) !== undefined || text.startsWith("ustar", 257) || TAR.test(name);
}

/** Empty if the file cannot be read. The container that is then opened says why. */
async function readHead(container: Container, name: string): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array(0);
  const stream = await container.open(name).catch(() => undefined);
  try {
    for await (const chunk of chunksOf(stream?.body ?? head)) {
      head = concatBytes([head, chunk.subarray(0, HEAD_BYTES)]);
      if (head.length >= HEAD_BYTES) break;
    }
  } catch {
    // What has come so far has to do.
  }
  await stream?.close?.();
  return head;
}

function forZip(name: string, options: OpenContainerOptions): ZipOptions {
  return { ...options, ignoreCase: options.ignoreCase ?? OFFICE_OPEN_XML.test(name) };
}
