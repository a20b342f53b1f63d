import type { CachePolicy, Resource, ResourceLoader, ResourceType } from "@holdall/core";
import { resolveEncoding } from "@holdall/core/internal/text";
import { resolveLimits, type XmlReadOptions } from "../read-options.js";
import { createEncoder, type XmlOutputEncoding } from "../writer/output-encoding.js";

/** What can be written that each of these reads back. Every other encoding reads ASCII. */
const READABLE_AS = new Map<string, XmlOutputEncoding>([
  ["utf-8", "utf-8"],
  ["utf-16le", "utf-16"],
  ["utf-16be", "utf-16"],
  ["windows-1252", "iso-8859-1"],
]);

/** Checks a well-formed document, and rejects if it is not valid. */
export interface XmlValidator {
  /** The loaders that it needs from the manager, such as the one for schemas. */
  readonly requires?: readonly ResourceLoader<unknown>[];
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
}

/** What all XML loaders share. A subclass says how to build its value. */
export abstract class XmlLoader<T> implements ResourceLoader<T> {
  readonly type: ResourceType<T>;
  readonly cache: CachePolicy;
  readonly extensions: readonly string[];
  readonly requires: readonly ResourceLoader<unknown>[];
  readonly #readOptions: XmlReadOptions;
  readonly #validator: XmlValidator | undefined;

  constructor(defaultType: ResourceType<T>, options: XmlLoaderOptions<T> = {}) {
    const { strict, encoding, limits, validate } = options;
    // A wrong limit is refused now rather than with the first file.
    resolveLimits(limits);
    this.type = options.type ?? defaultType;
    this.cache = options.cache ?? false;
    this.extensions = options.extensions ?? (options.type ? [] : [".xml"]);
    this.requires = validate?.requires ?? [];
    this.#readOptions = { strict, encoding, limits };
    this.#validator = validate;
  }

  async load(resource: Resource): Promise<T> {
    const options = { ...this.#readOptions, mediaType: resource.mediaType };
    const value = this.build(await resource.bytes(), options);
    if (this.#validator) await this.#validator.validate(resource, options);
    return value;
  }

  protected abstract build(bytes: Uint8Array, options: XmlReadOptions): T;

  /** For `save`: has `write` serialise for an encoding that this loader's `encoding` reads back. */
  protected encode(write: (encoding: XmlOutputEncoding) => string): Uint8Array {
    const reads = resolveEncoding(this.#readOptions.encoding ?? "utf-8");
    const encoding = READABLE_AS.get(reads ?? "") ?? "us-ascii";
    return createEncoder(encoding)(write(encoding));
  }
}
