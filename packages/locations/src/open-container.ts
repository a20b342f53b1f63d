import { DirectoryContainer, type DirectoryOptions } from "@holdall/container-directory";
import { explainFileError, isMissing } from "@holdall/container-directory/internal";
import { HttpContainer, type HttpOptions } from "@holdall/container-http";
import { ZipContainer, type ZipOptions } from "@holdall/container-zip";
import { ResourceError, normalizeName, type Container } from "@holdall/core";
import { foldCase } from "@holdall/core/internal/names";
import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { SubfolderContainer } from "./subfolder-container.js";

/** Each option goes to every container on the way that knows it. */
export type OpenContainerOptions = Omit<DirectoryOptions, "optional"> & HttpOptions & ZipOptions;

/** ECMA-376 says that the names of a package's parts are compared without regard to case. */
const OFFICE_OPEN_XML =
  /\.(?:do[ct][xm]|xl[st][xm]|xlsb|xlam|p[po]t[xm]|pps[xm]|ppam|vs[dst][xm]|o?xps)$/i;
const OTHER_ARCHIVES =
  /\.(?:zip|jar|war|ear|aar|apk|jmod|epub|o[dt][tspgf]|kmz|nupkg|vsix|whl|xpi|crx|cbz|pk3)$/i;

/**
 * Opens a folder, an archive or a URL. Each "!/" steps into an archive, to a folder or another
 * archive in it. A URL is an archive if it has an archive's extension or "!/" follows it.
 */
export async function openContainer(
  location: string | URL,
  options: OpenContainerOptions = {},
): Promise<Container> {
  const [start, ...steps] = String(location)
    .replace(/^jar:/, "")
    .split(/!(?:\/|$)/);
  const isUrl = /^https?:\/\//i.test(start);
  let container = isUrl
    ? openUrl(start, steps.length > 0, options)
    : await openPath(start, steps, options);
  try {
    for (const step of steps)
      if (/[^./]/.test(step)) container = await stepInto(container, step, options);
    return container;
  } catch (error) {
    await container.close?.().catch(() => {});
    throw error;
  }
}

function forArchive(name: string, options: OpenContainerOptions): ZipOptions {
  return { ...options, ignoreCase: options.ignoreCase ?? OFFICE_OPEN_XML.test(name) };
}

function openUrl(url: string, isEntered: boolean, options: OpenContainerOptions): Container {
  const { container, name } = HttpContainer.around(url, options);
  const isArchive = isEntered || OFFICE_OPEN_XML.test(name) || OTHER_ARCHIVES.test(name);
  return isArchive
    ? ZipContainer.inside(container, name, forArchive(name, options))
    : new HttpContainer(url, options);
}

/** Takes from `steps` those that turn out to belong to the path, as in a folder named "new!". */
async function openPath(
  start: string,
  steps: string[],
  options: OpenContainerOptions,
): Promise<Container> {
  const first = start.startsWith("file:") ? fileURLToPath(start) : start;
  let path = first;
  let stats = await statIfThere(path);
  while (!stats?.isFile() && steps.length > 0)
    stats = await statIfThere((path += `!/${steps.shift()}`));
  if (!stats)
    throw new ResourceError("NOT_FOUND", "there is no such folder or archive", {
      container: first,
    });
  return stats.isDirectory()
    ? new DirectoryContainer(path, options)
    : new ZipContainer(path, forArchive(path, options));
}

async function statIfThere(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw explainFileError(error, "IO", { container: path });
  }
}

async function stepInto(
  outer: Container,
  step: string,
  options: OpenContainerOptions,
): Promise<Container> {
  const archive = outer as Required<Omit<Container, "write">>;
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
      return ZipContainer.inside(archive, name, forArchive(name, options));
    const below = names.find((listed) => spell(listed).startsWith(`${spell(name)}/`));
    if (below) return new SubfolderContainer(archive, `${below.split("/", depth).join("/")}/`);
  }
  throw new ResourceError("NOT_FOUND", "there is no such folder or archive", {
    resourceName: name,
    container: archive.label,
  });
}
