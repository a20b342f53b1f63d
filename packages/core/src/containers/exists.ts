import { hasCode } from "../errors/resource-error.js";
import type { AbortOptions, Container } from "./container.js";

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
