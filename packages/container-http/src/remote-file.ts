import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { chunksOf, collectBytes } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { browserCache } from "./browsers.js";
import { contentRangeOf, hidesRange, lengthOfPart, type ContentRange } from "./content-range.js";
import { TransientError, type Exchange } from "./exchange.js";
import type { HttpClient } from "./http-client.js";
import { trustedVersionOf, versionOf } from "./versions.js";

interface Opening {
  readonly response: Response;
  readonly part: ContentRange;
  readonly bytes: Uint8Array;
}

/** A file on a server, read by ranges. Each answer must be about the file that was opened. */
export class RemoteFile implements RandomAccess {
  readonly size: number;
  readonly version: string | undefined;
  readonly remote = true;
  readonly #validator: string | undefined;
  /** It serves the first read alone, so that later ones see a change. */
  #opening: Opening | undefined;

  constructor(
    private readonly client: HttpClient,
    private readonly name: string,
    opening: Opening,
    private readonly explain: (error: unknown) => Error,
  ) {
    this.size = opening.part.size;
    this.version = trustedVersionOf(opening.response);
    this.#validator = versionOf(opening.response);
    this.#opening = opening;
  }

  async read(offset: number, length: number, { signal }: AbortOptions = {}): Promise<Uint8Array> {
    const { part, bytes } = this.#opening ?? {};
    this.#opening = undefined;
    if (length === 0) return new Uint8Array(0);
    if (part && bytes && offset >= part.start && offset + length <= part.end)
      return bytes.subarray(offset - part.start, offset - part.start + length);
    const parts = this.#parts(offset, length, signal, async (exchange, part) => [
      await readPart(exchange, part),
    ]);
    return collectBytes({ body: parts, size: length }, Infinity, "");
  }

  chunks(offset: number, length: number, { signal }: AbortOptions = {}): AsyncIterable<Uint8Array> {
    return this.#parts(offset, length, signal, async (exchange) =>
      chunksOf(await exchange.takeBody(0)),
    );
  }

  /** A server may give less than was asked for, or break off. The rest is then asked for again. */
  async *#parts(
    offset: number,
    length: number,
    signal: AbortSignal | undefined,
    take: (
      exchange: Exchange,
      part: ContentRange,
    ) => Promise<Iterable<Uint8Array> | AsyncIterable<Uint8Array>>,
  ): AsyncGenerator<Uint8Array> {
    const end = offset + length;
    for (let position = offset, resumes = 0; position < end;) {
      const start = position;
      const request = {
        name: this.name,
        signal,
        headers: { range: `bytes=${start}-${end - 1}` },
        accepts: [206, 416],
        // A cache could join parts of two versions, or go on serving an old one.
        cache: browserCache("no-store"),
      };
      try {
        const chunks = await this.client.request(request, (exchange) =>
          take(exchange, this.#checkAnswer(exchange, start, end)),
        );
        for await (const chunk of chunks) {
          if ((position += chunk.length) > end) throw wrongRange();
          yield chunk;
        }
        if (position === start) throw wrongRange();
      } catch (error) {
        if (error instanceof TransientError && this.version && resumes++ < this.client.retries)
          continue;
        throw this.explain(hasCode(error, "NOT_FOUND") ? changed() : error);
      }
    }
  }

  #checkAnswer(exchange: Exchange, start: number, end: number): ContentRange {
    const { response } = exchange;
    const { size } = this;
    const isWholeFile =
      response.status === 200 && start === 0 && end === size && exchange.size === end;
    const part = isWholeFile
      ? { start, end, size }
      : hidesRange(exchange)
        ? { start, end: start + (lengthOfPart(exchange) ?? end - start), size }
        : contentRangeOf(exchange);
    if (
      response.status === 416 ||
      versionOf(response) !== this.#validator ||
      (part && part.size !== size)
    )
      throw changed();
    if (part?.start !== start || part.end > end) throw wrongRange();
    return part;
  }
}

export async function readPart(
  exchange: Exchange,
  { start, end }: ContentRange,
): Promise<Uint8Array> {
  const body = await exchange.takeBody(end - start);
  if (!ArrayBuffer.isView(body) || body.length !== end - start) throw wrongRange();
  return body;
}

function changed(): ResourceError {
  return new ResourceError(
    "CHANGED",
    "the file changed on the server between two requests; try again",
  );
}

function wrongRange(): ResourceError {
  return new ResourceError("IO", "the server answered with other bytes than the range asked for");
}
