import { ResourceError } from "@holdall/core";
import { chunksOf } from "@holdall/core/internal/containers";
import { browserCache } from "./browsers.js";
import { contentRangeOf, hidesRange } from "./content-range.js";
import { TransientError, type Exchange } from "./exchange.js";
import type { HttpClient, HttpRequest } from "./http-client.js";
import { trustedVersionOf, versionOf } from "./versions.js";

/** A long body that goes on where it broke off, if the server can vouch that the file is the same. */
export class ResumingBody implements AsyncIterable<Uint8Array> {
  #exchange: Exchange;
  #isClosed = false;

  constructor(
    private readonly client: HttpClient,
    private readonly request: HttpRequest,
    private readonly first: Exchange,
    private readonly firstChunks: AsyncIterable<Uint8Array>,
  ) {
    this.#exchange = first;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const version = trustedVersionOf(this.first.response);
    let chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array> = this.firstChunks;
    let position = 0;
    let delivered = 0;
    for (let resumes = 0; ; resumes++) {
      try {
        for await (const chunk of chunks) {
          // A server that ignores ranges starts again from the beginning.
          const fresh = chunk.subarray(Math.max(0, delivered - position));
          position += chunk.length;
          delivered += fresh.length;
          if (fresh.length > 0) yield fresh;
        }
        return;
      } catch (error) {
        if (
          !(error instanceof TransientError) ||
          version === undefined ||
          resumes >= this.client.retries
        )
          throw error;
      }
      ({ chunks, position } = await this.#resume(delivered, version));
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#exchange.close();
  }

  #resume(
    offset: number,
    version: string,
  ): Promise<{ chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>; position: number }> {
    const byRange = this.first.isEncoded
      ? {}
      : { headers: { range: `bytes=${offset}-` }, accepts: [206] };
    const request = { ...this.request, ...byRange, cache: browserCache("no-store") };
    return this.client.request(request, async (exchange) => {
      if (this.#isClosed) throw new ResourceError("CLOSED", "the response has been closed");
      if (versionOf(exchange.response) !== version)
        throw new ResourceError(
          "CHANGED",
          "the file changed on the server while it was being read",
        );
      const part = hidesRange(exchange)
        ? { start: offset, end: Infinity, size: Infinity }
        : contentRangeOf(exchange);
      if (
        exchange.response.status === 206 &&
        (!part || part.start > offset || part.end !== part.size)
      ) {
        throw new ResourceError("IO", "the body broke off, and the server did not send the rest");
      }
      this.#exchange = exchange;
      return { chunks: chunksOf(await exchange.takeBody(0)), position: part?.start ?? 0 };
    });
  }
}
