import { resourceType, type CachePolicy, type ResourceLoader } from "@holdall/core";
import type { XmlReadOptions } from "../read-options.js";
import { contentOf } from "../gzip/stored-bytes.js";

/** A DTD, an entity or an include. */
export interface LinkedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly mediaType: string | undefined;
}

export interface LinkLoaders {
  /** Many documents share these, so they are cached, and with them what they declare. */
  readonly dtd: ResourceLoader<LinkedFile>;
  readonly content: ResourceLoader<LinkedFile>;
}

/** What a DTD's declarations take in memory, as a multiple of its text. */
const DTD_WEIGHT = 8;

/** A DTD expires, or is revalidated, as the documents are. */
export function createLinkLoaders(
  documentCache: CachePolicy,
  onWarning?: XmlReadOptions["onWarning"],
): LinkLoaders {
  const create = (type: string, cache: CachePolicy): ResourceLoader<LinkedFile> => ({
    type: resourceType(type),
    cache,
    async load(resource) {
      const { name, mediaType } = resource;
      return {
        name,
        mediaType,
        bytes: await contentOf(await resource.bytes(), resource, onWarning),
      };
    },
    sizeOf: ({ bytes }) => DTD_WEIGHT * bytes.length,
  });
  return { dtd: create("DtdFile", documentCache || true), content: create("XmlPart", false) };
}
