import type { AbortOptions, Container } from "../containers/container.js";
import { reach, type Reading } from "./dependency-graph.js";
import { exists } from "../containers/exists.js";

const CHECKS_AT_ONCE = 16;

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
