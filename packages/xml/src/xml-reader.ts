import { isBytes } from "@holdall/core/internal/containers";
import type { XmlHandler } from "./handler.js";
import { inflateIfGzip } from "./gzip/inflate.js";
import type { XmlReadOptions } from "./read-options.js";
import { CoreReader } from "./parser/core-reader.js";
import { createRecovery } from "./recovery/recovery.js";

/** A `Resource`, or any stream of bytes or strings. */
export type XmlChunkSource =
  | { chunks(): AsyncIterable<Uint8Array>; readonly mediaType?: string | undefined }
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array | string>;

/** Adds the plugins that the options ask for. A loader does the same, but imports them on demand. */
export function prepare(options: XmlReadOptions = {}): XmlReadOptions {
  if (!options.recover || options.plugins?.recovery) return options;
  return { ...options, plugins: { ...options.plugins, recovery: createRecovery() } };
}

/** Reads one document, given in chunks that may be cut anywhere, and tells a handler what it holds. */
export class XmlReader {
  readonly #core: CoreReader;

  constructor(handler: XmlHandler, options: XmlReadOptions = {}) {
    this.#core = new CoreReader(handler, prepare(options));
  }

  /** During `startElement`, the line on which the tag begins. */
  get line(): number {
    return this.#core.line;
  }

  /** Takes bytes or strings, but not both. */
  write(chunk: Uint8Array | string): this {
    this.#core.write(chunk);
    return this;
  }

  /** Must be called: only this can tell a whole document from one that is cut off. */
  end(): void {
    this.#core.end();
  }

  /** @internal */
  resetNodeCount(): void {
    this.#core.resetNodeCount();
  }
}

/** Reads a whole document. */
export function readXml(
  source: Uint8Array | string,
  handler: XmlHandler,
  options?: XmlReadOptions,
): void {
  new XmlReader(handler, options).write(source).end();
}

/** Reads a document as it arrives, in constant memory. Gzip is inflated on the way. */
export async function streamXml(
  source: XmlChunkSource,
  handler: XmlHandler,
  options: XmlReadOptions = {},
): Promise<void> {
  const stream = chunksWithOptions(source, options);
  const reader = new XmlReader(handler, stream.options);
  for await (const chunk of stream.chunks) reader.write(chunk);
  reader.end();
}

export function chunksWithOptions(
  source: XmlChunkSource,
  options: XmlReadOptions,
): { chunks: AsyncIterable<Uint8Array | string>; options: XmlReadOptions } {
  if (typeof source === "string" || isBytes(source))
    return { chunks: inflateIfGzip([source], options.onWarning), options };
  if (!("chunks" in source)) return { chunks: inflateIfGzip(source, options.onWarning), options };
  const plugins = { resourceName: (source as { name?: string }).name, ...options.plugins };
  return {
    chunks: inflateIfGzip(source.chunks(), options.onWarning, plugins.resourceName),
    options: { ...options, mediaType: options.mediaType ?? source.mediaType, plugins },
  };
}
