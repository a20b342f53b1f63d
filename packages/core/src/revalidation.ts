import type { AbortOptions, Container } from "./container.js";
import { reach, type Reading } from "./dependency-graph.js";
import { hasCode } from "./resource-error.js";

const CHECKS_AT_ONCE = 16;

/** Whether the container has a file, found out by opening it. */
export async function exists(
  container: Container,
  name: string,
  options?: AbortOptions,
): Promise<boolean> {
  try {
    const stream = await container.open(name, options);
    await stream.close?.();
    return true;
  } catch (error) {
    if (hasCode(error, "NOT_FOUND")) return false;
    throw error;
  }
}

/** The readings behind a value that the container no longer vouches for. */
export async function findOutdated(
  container: Container,
  value: Reading,
  options: AbortOptions,
): Promise<Reading[]> {
  const isCurrent = async ({ name, state, version }: Reading): Promise<boolean> => {
    if (state === "missing") return !(await exists(container, name, options));
    if (version === undefined || !container.isCurrent) return false;
    return container.isCurrent(name, version, options);
  };

  const readings = [...reach([value], "dependencies")];
  const outdated: Reading[] = [];
  for (let start = 0; start < readings.length; start += CHECKS_AT_ONCE) {
    const group = readings.slice(start, start + CHECKS_AT_ONCE);
    const current = await Promise.all(group.map(isCurrent));
    outdated.push(...group.filter((_, index) => !current[index]));
  }
  return outdated;
}
