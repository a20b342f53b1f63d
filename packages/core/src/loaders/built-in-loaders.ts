import { weighText } from "../cache/weights.js";
import type { CachePolicy, Resource, ResourceLoader } from "./loader.js";
import { ResourceError } from "../errors/resource-error.js";
import { resourceType, type ResourceToken, type ResourceType } from "./resource-type.js";
import { resolveEncoding } from "../text/encodings.js";

export const BytesResource: ResourceToken<Uint8Array> = resourceType("BytesResource");
export const TextResource: ResourceToken<string> = resourceType("TextResource");

export interface DecodingLoaderOptions<T> {
  cache?: CachePolicy;
  /** Registers the loader under another token, beside the built-in one. */
  type?: ResourceType<T>;
  /** Defaults to none when `type` is given. */
  extensions?: readonly string[];
  /** Overrides the byte-order mark and the HTTP charset. */
  encoding?: string | undefined;
}

export const bytesLoader: ResourceLoader<Uint8Array> = {
  type: BytesResource,
  cache: false,
  load: (resource) => resource.bytes(),
  save: (bytes) => bytes,
};

/** Every manager starts with one. Add your own to change its options. */
export class TextLoader implements ResourceLoader<string> {
  readonly type: ResourceType<string>;
  readonly cache: CachePolicy;
  readonly extensions: readonly string[];
  readonly #encoding: string | undefined;

  constructor(options: DecodingLoaderOptions<string> = {}) {
    this.type = options.type ?? TextResource;
    this.cache = options.cache ?? true;
    this.extensions = options.extensions ?? (options.type ? [] : [".txt"]);
    this.#encoding = options.encoding;
  }

  load(resource: Resource): Promise<string> {
    return resource.text({ encoding: this.#encoding });
  }

  sizeOf(text: string): number {
    return weighText(text);
  }

  save(text: string): string {
    return checkReadsBack(text, this.#encoding);
  }
}

/** Text is stored as UTF-8, which a loader fixed to another encoding would then misread. */
export function checkReadsBack(text: string, label: string | undefined): string {
  const encoding = label === undefined ? "utf-8" : resolveEncoding(label);
  if (encoding === "utf-8" || (!encoding?.startsWith("utf-16") && /^[\0-\x7f]*$/.test(text)))
    return text;
  throw new ResourceError(
    "UNSUPPORTED",
    `text is saved as UTF-8, but this loader's \`encoding\` would read it as ${label}`,
  );
}
