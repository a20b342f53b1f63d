import type { Resource } from "@holdall/core";
import type { LinkLoaders } from "../loading/linked-file.js";
import type { XmlReadOptions } from "../read-options.js";
import type { XmlWarning } from "../xml-error.js";
import { createIncludeFilter } from "../xinclude/include-filter.js";
import type { XmlCatalog } from "./catalog.js";
import { ExternalEntities } from "./external-entities.js";
import { LinkedFiles } from "./linked-files.js";

export interface LinkSettings {
  readonly external: boolean;
  readonly xinclude: boolean;
  readonly catalog: XmlCatalog;
  readonly loaders: LinkLoaders;
}

/**
 * Runs `read` until it has had every file that it asks for. A run notes all that it lacks, so there
 * are about as many runs as the files have levels. With the options that this gives, the document
 * can be read again without waiting.
 */
export async function readLinked<T>(
  resource: Resource,
  { external, xinclude, catalog, loaders }: LinkSettings,
  given: XmlReadOptions,
  bytes: Uint8Array,
  read: (options: XmlReadOptions) => T,
): Promise<{ value: T; options: XmlReadOptions }> {
  const files = new LinkedFiles();
  const externals = external ? new ExternalEntities(files, loaders, catalog, given) : undefined;
  const options = { ...given, plugins: { ...given.plugins, externals } };
  if (xinclude) {
    const self = { name: resource.name, mediaType: given.mediaType, bytes };
    options.plugins.filter = createIncludeFilter({
      files,
      loader: loaders.content,
      catalog,
      options,
      self,
    });
  }

  for (;;) {
    const warnings: XmlWarning[] = [];
    try {
      const value = read({
        ...options,
        onWarning: given.onWarning && ((warning) => warnings.push(warning)),
      });
      if (files.isComplete) return { value, options };
    } catch (error) {
      if (files.isComplete) throw error;
    } finally {
      if (files.isComplete) for (const warning of warnings) given.onWarning!(warning);
    }
    await files.loadMissing(resource);
  }
}
