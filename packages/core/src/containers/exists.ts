import { hasCode } from "../errors/resource-error.js";
import { isBytes } from "./bytes.js";
import type { AbortOptions, Container, ResourceInfo } from "./container.js";

/** By `stat` if the container has it, and otherwise by opening and closing the file. */
export async function infoOf(
  container: Container,
  name: string,
  options?: AbortOptions,
): Promise<ResourceInfo> {
  if (container.stat) return container.stat(name, options);
  const stream = await container.open(name, options);
  await stream.close?.();
  const { body, size, mediaType, version } = stream;
  return { size: isBytes(body) ? body.length : size, mediaType, version };
}

/** By opening the file, since a server may need a second request before `stat` is sure that it is missing. */
export function exists(
  container: Container,
  name: string,
  options?: AbortOptions,
): Promise<boolean> {
  return isFound((async () => (await container.open(name, options)).close?.())());
}

/** False for `NOT_FOUND` alone. */
export async function isFound(search: Promise<unknown>): Promise<boolean> {
  try {
    await search;
    return true;
  } catch (error) {
    if (hasCode(error, "NOT_FOUND")) return false;
    throw error;
  }
}
