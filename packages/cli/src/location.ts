import { ResourceError, ResourceManager, type Container } from "@holdall/core";
import { quote } from "@holdall/core/internal";
import { openContainer } from "@holdall/locations";

export interface LocationOptions {
  password?: string;
  nameEncoding?: string;
  ignoreCase?: boolean;
  index?: string;
}

export async function withLocation(
  location: string,
  { password, nameEncoding, ignoreCase, index }: LocationOptions,
  use: (manager: ResourceManager, container: Container) => Promise<void>,
): Promise<void> {
  const container = await openContainer(location, { password, nameEncoding, ignoreCase, index });
  const manager = new ResourceManager(container);
  try {
    await use(manager, container);
  } finally {
    await manager.close();
  }
}

/** A glob that matches nothing is a failure, so that a mistyped one cannot pass a check. */
export async function findNames(
  manager: ResourceManager,
  glob: string | undefined,
): Promise<string[]> {
  if (glob === undefined) return manager.listResources();
  // A plain name needs no listing, which a web server may not have.
  if (!/[*?[{(!]/.test(glob)) return [await manager.withResource(glob, ({ name }) => name)];
  const names = await manager.listResources(glob);
  if (names.length === 0) throw new ResourceError("NOT_FOUND", `no name matches ${quote(glob)}`);
  return names;
}
