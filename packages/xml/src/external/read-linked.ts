// Loads late, for `external` and `xinclude`.
import type { Resource } from "@holdall/core";
import type { LinkLoaders, LinkedFile } from "./linked-file.js";
import type { XmlReadOptions } from "../read-options.js";
import type { ReaderPlugins } from "../parser/plugins.js";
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
  settings: LinkSettings,
  given: XmlReadOptions,
  bytes: Uint8Array,
  read: (options: XmlReadOptions) => T,
): Promise<{ value: T; options: XmlReadOptions }> {
  const files = new LinkedFiles();
  const self = { name: resource.name, mediaType: given.mediaType, bytes };
  const options = link(settings, given, files, self);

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

function link(
  settings: LinkSettings,
  given: XmlReadOptions,
  files: LinkedFiles,
  self: LinkedFile,
  isTrial = false,
): XmlReadOptions {
  const { external, xinclude, catalog, loaders } = settings;
  const externals = external ? new ExternalEntities(files, loaders, catalog, given) : undefined;
  const relink = (name: string, text: string): ReaderPlugins =>
    link(
      settings,
      { ...given, encoding: "utf-8", plugins: { resourceName: name } },
      files.closedWithout(name),
      { name, mediaType: undefined, bytes: new TextEncoder().encode(text) },
      true,
    ).plugins!;
  const options = { ...given, plugins: { ...given.plugins, externals, relink } };
  const loader = loaders.content;
  if (xinclude)
    options.plugins.filter = createIncludeFilter({
      files,
      loader,
      catalog,
      options,
      self,
      isTrial,
    });
  return options;
}
