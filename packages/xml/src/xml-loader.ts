import type { CachePolicy, Resource, ResourceLoader, ResourceType } from "@holdall/core";
import { GZIP_IF_DUE } from "@holdall/core/internal/loaders";
import { decodeText, resolveEncoding } from "@holdall/core/internal/text";
import { resolveLimits } from "./limits.js";
import { checkReadOptions, type XmlReadOptions } from "./read-options.js";
import { createEncoder, type XmlOutputEncoding } from "./writer/output-encoding.js";
import type { XmlCatalog } from "./external/catalog.js";
import type { LinkSettings } from "./external/read-linked.js";
import { copyCatalog } from "./external/catalog-option.js";
import { contentOf, isGzip } from "./gzip/stored-bytes.js";
import { createLinkLoaders } from "./external/linked-file.js";

/** What can be written that each of these reads back. Every other encoding reads ASCII. */
const READABLE_AS = new Map<string, XmlOutputEncoding>([
  ["utf-8", "utf-8"],
  ["utf-16le", "utf-16"],
  ["utf-16be", "utf-16"],
  ["windows-1252", "iso-8859-1"],
]);

export function writableAs(label = "utf-8"): XmlOutputEncoding {
  return READABLE_AS.get(resolveEncoding(label) ?? "") ?? "us-ascii";
}

const GZIP_NAME = /\.(?:gz|gzip|svgz)$/i;

/** Checks a well-formed document, and rejects if it is not valid. */
export interface XmlValidator {
  /** The loaders that it needs from the manager, such as the one for schemas. */
  readonly requires?: readonly ResourceLoader<unknown>[];
  /** @internal The same, but knowing its loader's catalog and how that caches what documents share. */
  forLoader?(catalog: XmlCatalog | undefined, cache: Exclude<CachePolicy, false>): XmlValidator;
  /** `options` are those that the document was read with. */
  validate(resource: Resource, options: XmlReadOptions): void | Promise<void>;
}

export interface XmlLoaderOptions<T> extends Omit<XmlReadOptions, "mediaType"> {
  /** Default: false, since the values are mutable. */
  cache?: CachePolicy;
  /** Registers the loader under another token, so that one manager can hold several. */
  type?: ResourceType<T>;
  /** Default: ".xml", or none when `type` is given. */
  extensions?: readonly string[];
  validate?: XmlValidator | undefined;
  /** Reads the external DTD and external entities from the same container, as dependencies. */
  external?: boolean | undefined;
  /** Replaces each `xi:include` with what it names in the same container. */
  xinclude?: boolean | undefined;
  /** Where in the container to find what a document names by URL or public identifier. */
  catalog?: XmlCatalog | undefined;
}

/** What all XML loaders share. A subclass says how to build its value. */
export abstract class XmlLoader<T> implements ResourceLoader<T> {
  readonly type: ResourceType<T>;
  readonly cache: CachePolicy;
  readonly extensions: readonly string[];
  readonly requires: readonly ResourceLoader<unknown>[];
  readonly #readOptions: XmlReadOptions;
  readonly #validator: XmlValidator | undefined;
  readonly #links: LinkSettings | undefined;
  /** How a value was stored, where its name would suggest otherwise. */
  readonly #surprises = new WeakMap<object, string>();

  constructor(defaultType: ResourceType<T>, options: XmlLoaderOptions<T> = {}) {
    const {
      strict,
      encoding,
      limits,
      recover,
      onWarning,
      external = false,
      xinclude = false,
    } = options;
    // A wrong limit is refused now rather than with the first file.
    resolveLimits(limits);
    checkReadOptions({ strict, recover });
    this.type = options.type ?? defaultType;
    this.cache = options.cache ?? false;
    this.extensions = options.extensions ?? (options.type ? [] : [".xml"]);
    const catalog = copyCatalog(options.catalog);
    const validate =
      options.validate?.forLoader?.(options.catalog && catalog, this.cache || true) ??
      options.validate;
    if (external || xinclude)
      this.#links = {
        external,
        xinclude,
        catalog,
        loaders: createLinkLoaders(this.cache, onWarning),
      };
    this.requires = [
      ...(validate?.requires ?? []),
      ...(this.#links ? [this.#links.loaders.dtd, this.#links.loaders.content] : []),
    ];
    this.#readOptions = { strict, encoding, limits, recover, onWarning };
    this.#validator = validate;
  }

  async load(resource: Resource): Promise<T> {
    const { name, mediaType } = resource;
    const stored = await resource.bytes();
    const bytes = await contentOf(stored, resource, this.#readOptions.onWarning);
    const recovery = this.#readOptions.recover
      ? (await import("./recovery/recovery.js")).createRecovery()
      : undefined;
    const given = { ...this.#readOptions, mediaType, plugins: { resourceName: name, recovery } };
    const build = (options: XmlReadOptions): T => this.build(bytes, options);
    const { value: built, options } = this.#links
      ? await (
          await import("./external/read-linked.js")
        ).readLinked(resource, this.#links, given, bytes, build)
      : { value: build(given), options: given };
    const value = this.complete ? await this.complete(built, bytes, options) : built;

    if (isGzip(stored) !== GZIP_NAME.test(name) && Object(value) === value)
      this.#surprises.set(value as object, name);
    // A validator reads the document again, and its warnings have been heard.
    await this.#validator?.validate(bytes === stored ? resource : withBytes(resource, bytes), {
      ...options,
      onWarning: undefined,
    });
    return value;
  }

  /** @internal */
  async [GZIP_IF_DUE](saved: Uint8Array, name: string, value: unknown): Promise<Uint8Array> {
    const isSurprise = this.#surprises.get(value as object) === name;
    if (isGzip(saved) || GZIP_NAME.test(name) === isSurprise) return saved;
    return (await import("@holdall/compression")).gzip(saved);
  }

  /** @internal What this loader reads every file as, if it has been told. */
  protected get forcedEncoding(): string | undefined {
    return this.#readOptions.encoding;
  }

  protected abstract build(bytes: Uint8Array, options: XmlReadOptions): T;

  /** @internal Comes once, after a `build` that may have run several times, and may wait. */
  protected complete?(built: T, bytes: Uint8Array, options: XmlReadOptions): T | Promise<T>;

  /** For `save`: has `write` serialise for an encoding that this loader's `encoding` reads back. */
  protected encode(write: (encoding: XmlOutputEncoding) => string): Uint8Array {
    const encoding = writableAs(this.#readOptions.encoding);
    return createEncoder(encoding)(write(encoding));
  }
}

function withBytes(resource: Resource, bytes: Uint8Array): Resource {
  const { name, mediaType, signal } = resource;
  return {
    name,
    mediaType,
    signal,
    size: bytes.length,
    bytes: async () => bytes,
    text: async (options) => decodeText(bytes, options?.encoding, mediaType),
    getResource: (relativeName, type) => resource.getResource(relativeName, type),
    async *chunks() {
      yield bytes;
    },
  };
}
