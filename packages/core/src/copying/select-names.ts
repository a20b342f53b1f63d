import type { Container } from "../containers/container.js";
import type { ListOptions } from "../containers/traits.js";
import { ResourceError } from "../errors/resource-error.js";

/** The container's names that a glob or a test includes, sorted. */
export async function selectNames(
  container: Container,
  include: string | ((name: string) => boolean) | undefined,
  options: ListOptions,
): Promise<string[]> {
  if (!container.list)
    throw new ResourceError("UNSUPPORTED", "this container cannot list its files", {
      container: container.label,
    });
  const names = await container.list(options);
  if (typeof include !== "string")
    return names.toSorted().filter((name) => !include || include(name));
  return (await import("../names/glob.js")).matchNames(names, include, container.ignoreCase);
}
