import { DirectoryContainer } from "@holdall/container-directory";
import { ResourceManager, TextResource } from "@holdall/core";
import { TypesLoader } from "@holdall/xsd-types";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { withFileOnDisk } from "../disk-files.js";
import { withLocation, type LocationOptions } from "../location.js";
import { print } from "../output.js";

interface TypesOptions extends LocationOptions {
  out?: string;
  root?: string[];
  asText?: string[];
  catalog?: Record<string, string>;
}

/** Without a name, `location` leads to the XSD itself. */
export function types(
  location: string,
  name: string | undefined,
  options: TypesOptions,
): Promise<void> {
  const { out, root: roots, asText } = options;
  const createLoader = (catalog = options.catalog): TypesLoader =>
    new TypesLoader({ catalog, roots, asText });
  const deliver = (module: string): Promise<void> =>
    out === undefined ? print(module) : store(out, module);

  const place = name === undefined ? splitOffName(location) : [location, name];
  if (!place) {
    const file = location.startsWith("file:") ? fileURLToPath(location) : location;
    return withFileOnDisk(file, options.catalog, createLoader, deliver);
  }
  return withLocation(place[0], options, async (manager) => {
    const loader = createLoader();
    await deliver(await manager.addResourceLoader(loader).getResource(place[1], loader.type));
  });
}

/** The location is all of an archive or a server, since an XSD may import from "..". Undefined for a file on disk. */
function splitOffName(location: string): [location: string, name: string] | undefined {
  const inArchive = location.lastIndexOf("!/");
  if (inArchive >= 0) return [location.slice(0, inArchive), location.slice(inArchive + 2)];
  const [, bucket, key] = /^(s3:\/\/[^/]+)\/(.*)/is.exec(location) ?? [];
  if (bucket) return [bucket, key];
  if (!/^https?:\/\//i.test(location)) return undefined;
  const url = new URL(location);
  const name = decodeURIComponent(url.pathname);
  url.pathname = "/";
  return [url.href, name];
}

/** Through a container, which replaces a file whole or not at all. */
async function store(file: string, module: string): Promise<void> {
  const manager = new ResourceManager(new DirectoryContainer(dirname(resolve(file))));
  try {
    await manager.saveResource(basename(file), TextResource, module);
  } finally {
    await manager.close();
  }
}
