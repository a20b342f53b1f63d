import { fileURLToPath } from "node:url";

/** The path of a bundled file. The examples run from examples/dist. */
export function fixture(name: string): string {
  return fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));
}
