import {
  ResourceError,
  normalizeName,
  type AbortOptions,
  type Container,
  type RandomAccess,
  type ResourceInfo,
  type ResourceStream,
} from "@holdall/core";
import {
  collectBytes,
  isBytes,
  mapStreamErrors,
  type OpenOptions,
} from "@holdall/core/internal/containers";
import { hasCode, limitOption, toResourceError } from "@holdall/core/internal/errors";
import { BaseUrl } from "./base-url.js";
import { browserCache, isInBrowser } from "./browsers.js";
import { HttpClient, type HttpRequest } from "./http-client.js";
import type { HttpOptions } from "./http-options.js";
import { parseIndex } from "./index-file.js";
import { ResumingBody } from "./resuming-body.js";
import { conditionFor, isOlderFile, trustedVersionOf, versionOf } from "./versions.js";

/** A body up to this size is read at once, which frees its connection and lets a reset be retried. */
const MAX_WHOLE_BYTES = 1024 * 1024;
const COMPRESSED_NAME = /\.(?:gz|gzip|tgz|svgz|br|zz|t?zst)$/i;

/** The files under a base URL, whose query is kept on every request. */
export class HttpContainer implements Container {
  readonly label: string;
  readonly #base: BaseUrl;
  readonly #client: HttpClient;
  readonly #index: string | undefined;
  readonly #maxDownloadBytes: number;
  /** Names that a browser's cache may still hold an old copy of. */
  readonly #outdated = new Set<string>();
  /** Set once anything may have changed. From then on, a browser asks before it uses a copy. */
  #isInDoubt = false;

  constructor(baseUrl: string | URL, options?: HttpOptions);
  /** @internal */
  constructor(baseUrl: BaseUrl, options: HttpOptions);
  constructor(baseUrl: string | URL | BaseUrl, options: HttpOptions = {}) {
    const base = baseUrl instanceof BaseUrl ? baseUrl : new BaseUrl(baseUrl);
    this.label = base.label;
    this.#base = base;
    this.#client = new HttpClient(base, { ...options });
    this.#index = options.index;
    this.#maxDownloadBytes = limitOption(
      "maxDownloadBytes",
      options.maxDownloadBytes,
      512 * 1024 * 1024,
    );
  }

  /** @internal The container around one file's URL, and that file's name in it. */
  static around(fileUrl: string, options: HttpOptions): { container: HttpContainer; name: string } {
    const { base, name } = BaseUrl.around(fileUrl);
    return { container: new HttpContainer(base, options), name };
  }

  open(name: string, options: AbortOptions = {}): Promise<ResourceStream> {
    const { signal, onAltered } = options as OpenOptions;
    return this.#withName(name, (name, explain) => {
      // A copy of "x.tar.gz" must not be inflated, whereas one of "x.html" is of use only then.
      const wantsStored = onAltered !== undefined && COMPRESSED_NAME.test(name);
      const request: HttpRequest = {
        name,
        signal,
        cache: this.#cacheFor(name),
        headers: wantsStored ? { "accept-encoding": "identity" } : {},
        query: wantsStored ? this.#base.queryForStoredBytes : undefined,
      };
      return this.#client.request(request, async (exchange): Promise<ResourceStream> => {
        const { response } = exchange;
        const known = {
          mediaType: response.headers.get("content-type") ?? undefined,
          version: trustedVersionOf(response),
        };
        // Without a version, revalidation is a new load, which has to reach the server.
        if (known.version === undefined && isInBrowser()) this.#outdated.add(name);
        const body = await exchange.takeBody(MAX_WHOLE_BYTES);
        if (exchange.wasDecoded && (wantsStored || this.#base.keepsEncodings))
          onAltered?.("it is stored with a Content-Encoding, and so is copied decompressed");
        if (isBytes(body)) return { body, size: body.length, ...known };
        const resuming = new ResumingBody(this.#client, request, exchange, body);
        return {
          body: mapStreamErrors(resuming, explain),
          size: exchange.size,
          ...known,
          close: () => resuming.close(),
        };
      });
    });
  }

  openRandomAccess(name: string, { signal }: AbortOptions = {}): Promise<RandomAccess> {
    return this.#withName(name, async (name, explain) => {
      const { RangeOpener } = await import("./ranges.js");
      const settings = { signal, explain, maxDownloadBytes: this.#maxDownloadBytes };
      return new RangeOpener(this.#client, name, settings).open();
    });
  }

  /** Asks with `HEAD`, and for one byte if that does not succeed. */
  stat(name: string, { signal }: AbortOptions = {}): Promise<ResourceInfo> {
    return this.#withName(name, async (name) =>
      (await import("./stat.js")).requestInfo(this.#client, name, signal),
    );
  }

  /** Fetches the `index` anew each time. */
  async list(options?: AbortOptions): Promise<string[]> {
    if (this.#index === undefined) {
      const reason =
        "HTTP has no listings; write one with `holdall index` and name it in the `index` option";
      throw new ResourceError("UNSUPPORTED", reason, { container: this.label });
    }
    return this.#withName(this.#index, async (name) => {
      const stream = await this.open(name, options).catch((cause: unknown) => {
        if (!hasCode(cause, "NOT_FOUND")) throw cause;
        throw new ResourceError(
          "NOT_FOUND",
          "the listing file is missing; write it with `holdall index`",
          { cause },
        );
      });
      try {
        return parseIndex(
          await collectBytes(stream, this.#maxDownloadBytes, "maxDownloadBytes"),
          stream.mediaType,
        );
      } finally {
        await stream.close?.();
      }
    });
  }

  isCurrent(name: string, version: string, { signal }: AbortOptions = {}): Promise<boolean> {
    return this.#withName(name, async (name) => {
      try {
        // A condition would need a preflight, so there one byte is asked for, with the file's version.
        const question = this.#client.avoidsPreflight
          ? { headers: { range: "bytes=0-0" }, accepts: [206, 416], cache: "no-store" as const }
          : { headers: conditionFor(version), accepts: [304] };
        return await this.#client.request({ name, signal, ...question }, async (exchange) => {
          const { response } = exchange;
          exchange.close();
          // A server may ignore the condition, or take a date older than ours for "not modified".
          const answered = versionOf(response);
          const isCurrent =
            response.status === 304 ? !isOlderFile(version, answered) : answered === version;
          if (!isCurrent) this.#outdated.add(name);
          return isCurrent;
        });
      } catch (error) {
        if (!hasCode(error, "NOT_FOUND")) throw error;
        if (isInBrowser()) this.#outdated.add(name);
        return false;
      }
    });
  }

  refresh(): void {
    this.#isInDoubt = true;
  }

  /** Aborts what is in flight. */
  async close(): Promise<void> {
    this.#client.close();
  }

  #cacheFor(name: string): RequestCache | undefined {
    if (this.#outdated.delete(name)) return "no-cache";
    const isIndex = this.#index !== undefined && name === normalizeName(this.#index);
    return this.#isInDoubt || isIndex ? browserCache("no-cache") : undefined;
  }

  async #withName<T>(
    name: string,
    work: (name: string, explain: (error: unknown) => Error) => Promise<T>,
  ): Promise<T> {
    const resourceName = normalizeName(name, this.label);
    const explain = (error: unknown): Error => {
      if (hasCode(error, "CHANGED")) this.refresh();
      return toResourceError(error, "IO", { resourceName, container: this.label });
    };
    try {
      return await work(resourceName, explain);
    } catch (error) {
      throw explain(error);
    }
  }
}
