import { ZipContainer, type ZipOptions } from "@holdall/container-zip";
import type { Container } from "@holdall/core";
import type { OpenContainerOptions } from "./open-options.js";

/** ECMA-376 says that the names of a package's parts are compared without regard to case. */
const OFFICE_OPEN_XML =
  /\.(?:do[ct][xm]|xl[st][xm]|xlsb|xlam|p[po]t[xm]|pps[xm]|ppam|vs[dst][xm]|o?xps)$/i;
const OTHER_ZIP =
  /\.(?:zip|jar|war|ear|aar|apk|jmod|epub|o[dt][tspgf]|kmz|nupkg|vsix|whl|xpi|crx|cbz|pk3)$/i;

export function hasArchiveName(name: string): boolean {
  return OFFICE_OPEN_XML.test(name) || OTHER_ZIP.test(name);
}

/** Opens the archive at a path, or in a Blob. */
export async function openArchive(
  archive: string | Blob,
  options: OpenContainerOptions,
): Promise<Container> {
  const name = typeof archive === "string" ? archive : ((archive as File).name ?? "");
  return new ZipContainer(archive, forZip(name, options));
}

export async function openArchiveInside(
  outer: Container,
  name: string,
  options: OpenContainerOptions,
): Promise<Container> {
  return ZipContainer.inside(outer, name, forZip(name, options));
}

function forZip(name: string, options: OpenContainerOptions): ZipOptions {
  return { ...options, ignoreCase: options.ignoreCase ?? OFFICE_OPEN_XML.test(name) };
}
