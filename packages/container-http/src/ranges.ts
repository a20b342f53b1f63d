import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { chunksOf, collectBytes } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import type { Exchange } from "./exchange.js";
import type { HttpClient } from "./http-client.js";
import { versionOf } from "./versions.js";

/** The first request has to learn the size, and may as well fetch where a ZIP keeps its end record. */
const TAIL_BYTES = 66 * 1024;
/** How servers refuse a kind of range. */
const REFUSALS = [400, 405, 416, 501];

export interface ContentRange {
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

type Explain = (error: unknown) => Error;

/** Reads by ranges where the server can, and otherwise downloads once. It never sends HEAD. */
export async function openByRanges(
  client: HttpClient,
  name: string,
  {
    signal,
    maxDownloadBytes,
    explain,
  }: AbortOptions & { maxDownloadBytes: number; explain: Explain },
): Promise<RandomAccess> {
  const open = (range: string | undefined): Promise<RandomAccess | undefined> =>
    client.request(
      { name, signal, headers: range ? { range } : {}, accepts: range ? [206, ...REFUSALS] : [] },
      async (exchange) => {
        const { status, headers } = exchange.response;
        const version = versionOf(exchange.response);
        const part = contentRangeOf(exchange);
        if (part)
          return new RemoteFile(
            client,
            name,
            part,
            version,
            await readPart(exchange, part),
            explain,
          );

        // Some object stores ignore a suffix range, though they serve others.
        const servesOtherRanges =
          range?.includes("=-") &&
          headers.get("accept-ranges") === "bytes" &&
          (exchange.size ?? 0) > 16 * TAIL_BYTES;
        if (status === 206 || status >= 400 || servesOtherRanges) return void exchange.close();
        const bytes = await collectBytes(
          { body: await exchange.takeBody(0), size: exchange.size },
          maxDownloadBytes,
          "maxDownloadBytes, or serve it with support for ranges",
        );
        return {
          size: bytes.length,
          version,
          read: async (offset, length) => bytes.subarray(offset, offset + length),
        };
      },
    );
  return (
    (await open(`bytes=-${TAIL_BYTES}`)) ?? (await open("bytes=0-0")) ?? (await open(undefined))!
  );
}

class RemoteFile implements RandomAccess {
  readonly size: number;
  readonly remote = true;
  /** What the opening request brought. It serves the first read alone, so that later ones see a change. */
  #opening: { start: number; bytes: Uint8Array } | undefined;

  constructor(
    private readonly client: HttpClient,
    private readonly name: string,
    { start, size }: ContentRange,
    readonly version: string | undefined,
    bytes: Uint8Array,
    private readonly explain: Explain,
  ) {
    this.size = size;
    this.#opening = { start, bytes };
  }

  async read(offset: number, length: number, { signal }: AbortOptions = {}): Promise<Uint8Array> {
    const opening = this.#opening;
    this.#opening = undefined;
    if (length === 0) return new Uint8Array(0);
    if (
      opening &&
      offset >= opening.start &&
      offset + length <= opening.start + opening.bytes.length
    ) {
      return opening.bytes.subarray(offset - opening.start, offset - opening.start + length);
    }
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

  /** A server may give less than was asked for, in which case the rest is asked for again. */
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
    try {
      for (let position = offset; position < end;) {
        const start = position;
        const request = {
          name: this.name,
          signal,
          headers: { range: `bytes=${start}-${end - 1}` },
          accepts: [206, 416],
        };
        const chunks = await this.client.request(request, (exchange) =>
          take(exchange, this.#checkAnswer(exchange, start, end)),
        );
        for await (const chunk of chunks) {
          if ((position += chunk.length) > end) throw wrongRange();
          yield chunk;
        }
        if (position === start) throw wrongRange();
      }
    } catch (error) {
      throw this.explain(hasCode(error, "NOT_FOUND") ? changed() : error);
    }
  }

  #checkAnswer(exchange: Exchange, start: number, end: number): ContentRange {
    const { response } = exchange;
    const isWholeFile =
      response.status === 200 && start === 0 && end === this.size && exchange.size === end;
    const part = isWholeFile ? { start, end, size: end } : contentRangeOf(exchange);
    if (
      response.status === 416 ||
      versionOf(response) !== this.version ||
      (part && part.size !== this.size)
    )
      throw changed();
    if (part?.start !== start || part.end > end) throw wrongRange();
    return part;
  }
}

/** Under Content-Encoding the numbers count compressed bytes, and are of no use. */
export function contentRangeOf({ response, isEncoded }: Exchange): ContentRange | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(response.headers.get("content-range") ?? "");
  if (response.status !== 206 || !match || isEncoded) return undefined;
  return { start: Number(match[1]), end: Number(match[2]) + 1, size: Number(match[3]) };
}

async function readPart(exchange: Exchange, { start, end }: ContentRange): Promise<Uint8Array> {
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
