import { HttpContainer } from "@holdall/container-http";
import type { Container } from "@holdall/core";
import { hasArchiveName, openArchiveInside } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";

export async function openUrl(
  url: string,
  steps: readonly string[],
  options: OpenContainerOptions,
): Promise<Container> {
  const { container, name } = HttpContainer.around(url, options);
  return steps.length > 0 || hasArchiveName(name)
    ? openArchiveInside(container, name, options)
    : new HttpContainer(url, options);
}
