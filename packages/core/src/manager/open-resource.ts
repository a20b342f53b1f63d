import { collectBytes, isBytes } from "../containers/bytes.js";
import type { Cancellation } from "../async/abort.js";
import type { ResourceStream } from "../containers/container.js";
import type { DependencyOptions, Resource } from "../loaders/loader.js";
import { ResourceError, toResourceError, type Place } from "../errors/resource-error.js";
import type { ResourceType } from "../loaders/resource-type.js";
import { decodeText } from "../text/decode-text.js";

/** Gets a resource by its name from the root, without making it a dependency. */
export type LateGetter = <T>(
  name: string,
  type: ResourceType<T>,
  signal: AbortSignal | undefined,
) => Promise<T>;

export interface ResourceContext {
  readonly place: Place & { resourceName: string };
  readonly cancellation: Cancellation;
  readonly maxBytes: number;
  getDependency(
    relativeName: string,
    type: ResourceType<unknown>,
    options?: DependencyOptions,
  ): Promise<unknown>;
  readonly getLater: LateGetter;
}

const ignore = (): void => {};

/** A loader may start a read and never await it; its failure must not crash the process. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore);
  return promise;
}

/** For a value that reads more after its loader has returned, as a stylesheet does. */
export function lateGetterOf(resource: Resource): LateGetter {
  return (
    (resource as Partial<OpenResource>).getLater ??
    ((name, type) => resource.getResource(`/${name}`, type))
  );
}

/** The most that may be buffered for a resource. A loader's test may pass one that no manager made. */
export function maxBytesOf(resource: Resource): number {
  return (resource as Partial<OpenResource>).maxBytes ?? Infinity;
}

/** A container's stream, as a loader sees it. */
export class OpenResource implements Resource {
  readonly name: string;
  readonly size: number | undefined;
  readonly mediaType: string | undefined;
  bytesRead = 0;
  readonly #stream: ResourceStream;
  readonly #context: ResourceContext;
  #iterator: AsyncIterator<Uint8Array> | undefined;
  #bytes: Promise<Uint8Array> | undefined;
  #isBodyClaimed = false;
  #isReading = false;
  #isClosed = false;

  constructor(stream: ResourceStream, context: ResourceContext) {
    this.name = context.place.resourceName;
    this.size = isBytes(stream.body) ? stream.body.length : stream.size;
    this.mediaType = stream.mediaType;
    this.#stream = stream;
    this.#context = context;
    // A Node stream that fails while nobody reads it would otherwise end the process.
    (stream.body as { on?(event: string, listener: () => void): void } | undefined)?.on?.(
      "error",
      ignore,
    );
  }

  get signal(): AbortSignal {
    return this.#context.cancellation.signal;
  }

  get getLater(): LateGetter {
    return this.#context.getLater;
  }

  get maxBytes(): number {
    return this.#context.maxBytes;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const { body } = this.#stream;
    this.#checkOpen();
    if (this.#bytes) {
      yield await this.#bytes;
    } else if (isBytes(body)) {
      this.#claimBody();
      this.bytesRead = body.length;
      yield body;
    } else {
      yield* this.#pull(body);
    }
  }

  bytes(): Promise<Uint8Array> {
    return (this.#bytes ??= handled(this.#buffer()));
  }

  text(options: { encoding?: string | undefined } = {}): Promise<string> {
    return handled(
      this.bytes().then((bytes) => decodeText(bytes, options.encoding, this.mediaType)),
    );
  }

  getResource<U>(
    relativeName: string,
    type: ResourceType<U>,
    options?: DependencyOptions,
  ): Promise<U> {
    return handled(this.#context.getDependency(relativeName, type, options) as Promise<U>);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const ending = handled((async () => this.#iterator?.return?.())());
    await this.#stream.close?.();
    // A generator that is stuck in a read cannot end, so that one is not waited for.
    if (!this.#isReading) await ending;
  }

  async #buffer(): Promise<Uint8Array> {
    const { body } = this.#stream;
    const { maxBytes, place } = this.#context;
    try {
      this.#checkOpen();
      if (isBytes(body)) this.#claimBody();
      const content = { body: isBytes(body) ? body : this.#pull(body), size: this.size };
      const bytes = await collectBytes(
        content,
        maxBytes,
        "limits.maxResourceBytes or stream it with chunks()",
      );
      this.bytesRead = bytes.length;
      return bytes;
    } catch (error) {
      throw toResourceError(error, "IO", place);
    }
  }

  async *#pull(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const { place } = this.#context;
    this.#claimBody();
    try {
      this.#iterator = body[Symbol.asyncIterator]();
      for (;;) {
        this.#checkOpen();
        this.#isReading = true;
        const next = await this.#iterator.next();
        this.#isReading = false;
        // Closing may end the body early, which must not pass for the end of the file.
        this.#checkOpen();
        if (next.done) break;
        if (!isBytes(next.value))
          throw new TypeError("the container gave a chunk that is not a Uint8Array");
        this.bytesRead += next.value.length;
        yield next.value;
      }
    } catch (error) {
      throw toResourceError(error, "IO", place);
    }
    if (this.bytesRead < (this.size ?? 0)) {
      throw new ResourceError(
        "CORRUPT",
        `it ends after ${this.bytesRead} of ${this.size} bytes`,
        place,
      );
    }
  }

  /** A small body could be read twice, but then a loader would fail on large files only. */
  #claimBody(): void {
    if (this.#isBodyClaimed) {
      throw new ResourceError(
        "LOAD_FAILED",
        "its content was already streamed; call bytes() first to read it twice",
        this.#context.place,
      );
    }
    this.#isBodyClaimed = true;
  }

  #checkOpen(): void {
    const { cancellation, place } = this.#context;
    if (cancellation.error) throw cancellation.error;
    if (this.#isClosed)
      throw new ResourceError(
        "CLOSED",
        "a resource cannot be read after its loader has returned",
        place,
      );
  }
}
