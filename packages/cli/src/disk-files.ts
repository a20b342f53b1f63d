// Schemas and stylesheets are named by their paths, and what they refer to may lie anywhere on their disk.
import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceError, ResourceManager, type ResourceLoader } from "@holdall/core";
import type { XmlCatalog } from "@holdall/xml";
import { parse, relative, resolve, sep } from "node:path";

/** For such a file, the names in the catalog are paths too. */
export async function withFileOnDisk<T>(
  file: string,
  catalog: XmlCatalog = {},
  createLoader: (catalog: XmlCatalog) => ResourceLoader<T>,
  use: (value: T, nameOf: (path: string) => string) => Promise<void>,
): Promise<void> {
  const { root } = parse(resolve(file));
  const nameOf = (path: string): string =>
    relative(root, resolve(path)).replaceAll(sep, "/") + (/[\\/]$/.test(path) ? "/" : "");
  const loader = createLoader(
    Object.fromEntries(Object.entries(catalog).map(([key, path]) => [key, nameOf(path)])),
  );
  const manager = new ResourceManager(new DirectoryContainer(root), { loaders: [loader] });
  try {
    await use(
      await manager.getResource(nameOf(file), loader.type).catch((error: unknown) => {
        throw error instanceof ResourceError
          ? new ResourceError(error.code, error.reason, { container: file })
          : error;
      }),
      nameOf,
    );
  } finally {
    await manager.close();
  }
}
