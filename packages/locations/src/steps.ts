import { ResourceError, normalizeName, type Container } from "@holdall/core";
import { foldCase } from "@holdall/core/internal/names";
import { hasZipName, openArchiveInside } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";
import { SubfolderContainer, type ArchiveContainer } from "./subfolder-container.js";

export function splitSteps(location: string): string[] {
  return location.replace(/^jar:/, "").split(/!(?:\/|$)/);
}

/** Takes over `start`, and closes it if a step fails. */
export async function followSteps(
  start: Container,
  steps: readonly string[],
  options: OpenContainerOptions,
): Promise<Container> {
  let container = start;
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
  const names = await archive.list({ signal: options.signal });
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
