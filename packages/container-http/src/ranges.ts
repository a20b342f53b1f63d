import type { AbortOptions, RandomAccess } from "@holdall/core";
import { accessBytes, collectBytes, isBytes } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { browserCache, isInBrowser } from "./browsers.js";
import { contentRangeOf, hidesRange, lengthOfPart, type ContentRange } from "./content-range.js";
import type { Exchange } from "./exchange.js";
import type { HttpClient, HttpRequest } from "./http-client.js";
import { RemoteFile, readPart } from "./remote-file.js";
import { trustedVersionOf } from "./versions.js";

/**
 * The first request has to learn the size, and may as well fetch where a ZIP keeps its end record,
 * and with it a small directory.
 */
const TAIL_BYTES = 66 * 1024;
/** Up to this size, reading what was sent is cheaper than asking again for less. */
const MAX_UNWANTED_BYTES = 16 * TAIL_BYTES;
/** How servers refuse a kind of range. */
const REFUSALS = [400, 405, 416, 501];

interface Settings extends AbortOptions {
  readonly maxDownloadBytes: number;
  explain(error: unknown): Error;
}

/** Opens a file for reading by ranges where the server can, and otherwise downloads it once. */
export class RangeOpener {
  constructor(
    private readonly client: HttpClient,
    private readonly name: string,
    private readonly settings: Settings,
  ) {}

  async open(): Promise<RandomAccess> {
    return (
      (this.client.avoidsPreflight ? undefined : await this.#bySuffix()) ??
      (await (isInBrowser() ? this.#byOpenRange() : this.#byRange("bytes=0-0"))) ??
      (await this.#request(undefined, (exchange) => this.#download(exchange)))
    );
  }

  async #bySuffix(): Promise<RandomAccess | undefined> {
    // A redirect may lead a page to another origin, which refuses the preflight that this needs.
    const isTentative = isInBrowser();
    try {
      return await this.#byRange(`bytes=-${TAIL_BYTES}`, { isTentative });
    } catch (error) {
      if (isTentative && hasCode(error, "IO")) return undefined;
      throw error;
    }
  }

  #byRange(range: string, traits?: Partial<HttpRequest>): Promise<RandomAccess | undefined> {
    const use = async (exchange: Exchange): Promise<RandomAccess | undefined> => {
      const { status, headers } = exchange.response;
      const part = contentRangeOf(exchange);
      if (part) return this.#toFile(exchange, part, await readPart(exchange, part));
      // Some object stores ignore a suffix range, though they serve others.
      const servesOtherRanges =
        range.includes("=-") &&
        headers.get("accept-ranges") === "bytes" &&
        (exchange.size ?? 0) > MAX_UNWANTED_BYTES;
      if (status === 206 || status >= 400 || servesOtherRanges) return void exchange.close();
      return this.#download(exchange);
    };
    return this.#request(range, use, traits);
  }

  /** "From here to the end" needs no preflight, and the length of its answer tells the file's size. */
  async #byOpenRange(): Promise<RandomAccess | undefined> {
    let outcome: RandomAccess | number | undefined = await this.#estimateSize();
    for (let tries = 0; tries < 3 && typeof outcome === "number"; tries++) {
      const start: number = Math.max(0, outcome - TAIL_BYTES);
      outcome = await this.#request(`bytes=${start}-`, (exchange) =>
        this.#takeTail(exchange, start),
      );
    }
    return typeof outcome === "number" ? undefined : outcome;
  }

  async #estimateSize(): Promise<number> {
    const use = async (exchange: Exchange): Promise<number> => {
      exchange.close();
      return (exchange.response.ok && lengthOfPart(exchange)) || 0;
    };
    // A signed URL may be good for GET alone. Whatever is really wrong, the next request shows.
    return this.#request("bytes=0-", use, { method: "HEAD", isTentative: true }).catch(() => 0);
  }

  /** Gives the file, or else a better estimate of its size. */
  async #takeTail(exchange: Exchange, start: number): Promise<RandomAccess | number | undefined> {
    const { status } = exchange.response;
    if (status < 300 && status !== 206) return this.#download(exchange);
    const part = contentRangeOf(exchange);
    const length = part ? part.end - part.start : hidesRange(exchange) && lengthOfPart(exchange);
    if (length === false || (length ?? 0) > MAX_UNWANTED_BYTES) {
      exchange.close();
      if (length) return part?.size ?? start + length;
      return status === 416 && start > 0 ? 0 : undefined;
    }
    if (part) return this.#toFile(exchange, part, await readPart(exchange, part));
    const bytes = await exchange.takeBody(MAX_UNWANTED_BYTES);
    if (!isBytes(bytes)) return void exchange.close();
    const size = start + bytes.length;
    return this.#toFile(exchange, { start, end: size, size }, bytes);
  }

  async #download(exchange: Exchange): Promise<RandomAccess> {
    const remedy =
      exchange.response.type === "cors"
        ? "ranges, with Content-Length or Access-Control-Expose-Headers: Content-Range"
        : "ranges";
    const bytes = await collectBytes(
      { body: await exchange.takeBody(0), size: exchange.size },
      this.settings.maxDownloadBytes,
      `maxDownloadBytes, or serve it with support for ${remedy}`,
    );
    return accessBytes(bytes, trustedVersionOf(exchange.response));
  }

  #toFile({ response }: Exchange, part: ContentRange, bytes: Uint8Array): RandomAccess {
    return new RemoteFile(this.client, this.name, { response, part, bytes }, this.settings.explain);
  }

  #request<T>(
    range: string | undefined,
    use: (exchange: Exchange) => Promise<T>,
    traits?: Partial<HttpRequest>,
  ): Promise<T> {
    const ranged = range && { headers: { range }, accepts: [206, ...REFUSALS] };
    const { name, settings } = this;
    const cache = browserCache("no-store");
    return this.client.request({ name, signal: settings.signal, cache, ...ranged, ...traits }, use);
  }
}
