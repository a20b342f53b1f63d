import { normalizeName, resourceType, type ResourceManager } from "@holdall/core";
import { TreeLoader, XmlDocument } from "@holdall/loader-tree";
import { XsltLoader } from "@holdall/loader-xslt";
import type { XmlCatalog } from "@holdall/xml";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { withFileOnDisk } from "../disk-files.js";
import { withLocation, type LocationOptions } from "../location.js";
import { print, printContent, printable } from "../output.js";
import { toLoaderOptions, type XmlFlags } from "../xml-options.js";

interface TransformOptions extends LocationOptions, XmlFlags {
  stylesheet: string;
  param?: Record<string, string>;
}

export function transform(
  location: string,
  name: string,
  options: TransformOptions,
): Promise<void> {
  const reading = toLoaderOptions(options);
  const createLoader = (catalog: XmlCatalog): XsltLoader =>
    new XsltLoader({ catalog, onWarning: reading.onWarning });
  const onMessage = (message: string): unknown =>
    process.stderr.write(`${printable(message, "\n\t")}\n`);

  return withLocation(location, options, (manager) =>
    withFileOnDisk(
      options.stylesheet,
      options.catalog,
      createLoader,
      async (stylesheet, nameOnDisk) => {
        const document = await manager
          .addResourceLoader(new TreeLoader(reading))
          .getResource(name, XmlDocument);
        // `document()` reads the stylesheet's disk, where a document in a folder has another name.
        const isInFolder = existsSync(location) && statSync(location).isDirectory();
        if (isInFolder)
          document._origin = {
            ...document._origin,
            resourceName: nameOnDisk(join(location, normalizeName(name))),
          };
        const result = await stylesheet.transform(document, {
          params: options.param,
          onMessage,
          getBesideInput: isInFolder ? undefined : createGetter(manager, options),
        });
        await (process.stdout.isTTY
          ? printContent(result.text.replace(/(?<!\n)$/, "\n"))
          : print(result.bytes));
      },
    ),
  );
}

/** Reads files of the location as `document()` reads those on disk. */
function createGetter(
  manager: ResourceManager,
  { catalog }: XmlFlags,
): (name: string) => Promise<XmlDocument> {
  const type = resourceType<XmlDocument>("XsltDocument");
  manager.addResourceLoader(
    new TreeLoader({ ...toLoaderOptions({ catalog, external: true }), type }),
  );
  return (name) => manager.getResource(name, type);
}
