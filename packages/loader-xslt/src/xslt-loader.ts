import {
  resourceType,
  type CachePolicy,
  type Resource,
  type ResourceLoader,
  type ResourceType,
} from "@holdall/core";
import { limitOption } from "@holdall/core/internal/errors";
import { TreeLoader, type XmlDocument } from "@holdall/loader-tree";
import type { XmlLimits, XmlLoaderOptions } from "@holdall/xml";
import { copyCatalog } from "@holdall/xml/internal";
import { ModuleLoader } from "./modules/module-loader.js";
import { resolveXsltLimits, type XsltLimits } from "./options.js";
import { Stylesheet } from "./stylesheet.js";

/** The XML options hold for every file of the stylesheet, and but for `validate`, for what `document()` reads. */
export interface XsltLoaderOptions extends XmlLoaderOptions<Stylesheet> {
  /** Default: true. */
  cache?: CachePolicy;
  /** Default: ".xsl" and ".xslt", or none when `type` is given. */
  extensions?: readonly string[];
  /** Default: true, since stylesheets keep entities in files. */
  external?: boolean | undefined;
  limits?:
    | (XmlLimits &
        XsltLimits & {
          /** Imports and includes, each counted as often as it is used. Default: 10,000. */
          maxModules?: number;
        })
    | undefined;
}

/** Compiles a stylesheet, with its imports and includes as dependencies from the same container. */
export class XsltLoader implements ResourceLoader<Stylesheet> {
  readonly type: ResourceType<Stylesheet>;
  readonly cache: CachePolicy;
  readonly extensions: readonly string[];
  readonly requires: readonly ResourceLoader<unknown>[];
  readonly #options: XsltLoaderOptions;
  readonly #modules: ModuleLoader;
  readonly #documents: TreeLoader;
  readonly #maxModules: number;

  constructor(options: XsltLoaderOptions = {}) {
    const { type, cache = true, external = true, limits } = options;
    resolveXsltLimits(limits);
    this.type = type ?? Stylesheet;
    this.cache = cache;
    this.extensions = options.extensions ?? (type ? [] : [".xsl", ".xslt"]);
    this.#options = { ...options, catalog: copyCatalog(options.catalog) };
    this.#maxModules = limitOption("limits.maxModules", limits?.maxModules, 10_000);

    const shared = { ...options, external, extensions: [], type: undefined };
    // Modules are not kept once they are compiled, but their entity files follow the stylesheet's policy.
    this.#modules = new ModuleLoader({ ...shared, cache });
    this.#documents = new TreeLoader({
      ...shared,
      cache,
      validate: undefined,
      type: resourceType<XmlDocument>("XsltDocument"),
    });
    this.requires = [this.#modules, this.#documents];
  }

  async load(resource: Resource): Promise<Stylesheet> {
    const { loadStylesheet } = await import("./load-stylesheet.js");
    const { catalog = {}, limits, onWarning } = this.#options;
    const settings = {
      catalog,
      limits,
      onWarning,
      maxModules: this.#maxModules,
      moduleType: this.#modules.type,
      documentType: this.#documents.type,
    };
    return loadStylesheet(resource, await this.#modules.load(resource), settings);
  }

  sizeOf(stylesheet: Stylesheet): number {
    return stylesheet.weight;
  }
}
