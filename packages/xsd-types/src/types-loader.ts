import { resourceType, type Resource, type ResourceLoader, type ResourceType } from "@holdall/core";
import type { XmlCatalog } from "@holdall/xml";
import { copyCatalog } from "@holdall/xml/internal";
import { printModule } from "./printing/module.js";
import { SchemaSet } from "./reading/schema-set.js";
import { resolveSchema } from "./resolving/schema.js";

export interface TypesLoaderOptions {
  /** Where in the container to find what the XSD names by URL or by namespace. */
  catalog?: XmlCatalog | undefined;
  /** The local names of the root elements. Default: each global element of the XSD's own namespace. */
  roots?: readonly string[] | undefined;
  /** The local names of types whose numbers stay strings, as do those of the types derived from them. */
  asText?: readonly string[] | undefined;
}

/** Gives the text of a TypeScript module for an XSD. What that includes and imports comes from the same container. */
export class TypesLoader implements ResourceLoader<string> {
  readonly type: ResourceType<string> = resourceType("XsdTypes");
  readonly cache: boolean = false;
  readonly #options: TypesLoaderOptions;

  constructor(options: TypesLoaderOptions = {}) {
    this.#options = { ...options };
  }

  async load(resource: Resource): Promise<string> {
    const { catalog, roots = [], asText = [] } = this.#options;
    const set = await SchemaSet.load(resource, copyCatalog(catalog));
    return printModule(resolveSchema(set, roots, asText));
  }
}
