import { ResourceError } from "@holdall/core";
import { Semaphore, raceAbort, throwIfAborted } from "@holdall/core/internal/async";
import { hasCode, limitOption } from "@holdall/core/internal/errors";
import type { BaseUrl } from "./base-url.js";
import { corsAdvice, isOtherOrigin } from "./browsers.js";
import { Exchange, TransientError } from "./exchange.js";
import type { HttpOptions } from "./http-options.js";
import { redact } from "./redaction.js";

const FIRST_BACK_OFF_MS = 200;
const MAX_BACK_OFF_MS = 10_000;
const MAX_REDIRECTS = 20;
/** An error page up to this size is read to its end, which keeps the connection usable. */
const MAX_DRAINED_BYTES = 16 * 1024;

export interface HttpRequest {
  readonly name: string;
  readonly signal: AbortSignal | undefined;
  readonly method?: "HEAD" | "PUT" | "POST" | "DELETE";
  readonly body?: Uint8Array;
  /** With its question mark. */
  readonly query?: string | undefined;
  /** For a request that has another to fall back on: it is not retried. */
  readonly isTentative?: boolean;
  /** The container's own headers, which may go to any origin. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly cache?: RequestCache | undefined;
  /** Statuses other than 200 that the caller deals with. */
  readonly accepts?: readonly number[];
  /** Hears of each try that failed, but that the server may have carried out all the same. */
  readonly onDoubt?: (failure: ResourceError) => void;
}

/** Sends requests: bounded, retried, and with the caller's headers kept to their origin. */
export class HttpClient {
  readonly #base: BaseUrl;
  readonly #options: HttpOptions;
  readonly #privateHeaders: Headers;
  readonly #headerSecrets: readonly string[];
  readonly #timeoutMs: number;
  readonly retries: number;
  /** True across origins, unless every request needs a preflight anyway. */
  readonly avoidsPreflight: boolean;
  readonly #connections: Semaphore;
  readonly #lifetime = new AbortController();

  constructor(base: BaseUrl, options: HttpOptions) {
    this.#base = base;
    this.#options = options;
    this.#timeoutMs = limitOption("timeoutMs", options.timeoutMs, 30_000, 1);
    this.retries = limitOption("retries", options.retries, 2);
    this.#connections = new Semaphore(limitOption("maxConnections", options.maxConnections, 8, 1));
    try {
      this.#privateHeaders = new Headers(options.headers);
    } catch {
      throw new TypeError(
        "a header's name or value holds a line break or another character that HTTP does not allow",
      );
    }
    if (base.authorization && !this.#privateHeaders.has("authorization"))
      this.#privateHeaders.set("authorization", base.authorization);
    const values = [...this.#privateHeaders.values()];
    this.avoidsPreflight = isOtherOrigin(base.origin) && values.length === 0 && !base.isSigned;
    this.#headerSecrets = [...values, ...values.map((value) => value.split(" ").at(-1)!)];
  }

  get #secrets(): string[] {
    return [...this.#base.secrets, ...this.#headerSecrets];
  }

  /** True if only its body can show that an answer means "no such file". */
  get judgesBodies(): boolean {
    return this.#options.isMissing !== undefined;
  }

  /** `use` takes over the exchange. What it reads before it returns is covered by the retries. */
  async request<T>(request: HttpRequest, use: (exchange: Exchange) => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#try(request, use);
      } catch (error) {
        if (!(error instanceof TransientError)) throw error;
        const backOff =
          Math.min(FIRST_BACK_OFF_MS * 2 ** (tries - 1), MAX_BACK_OFF_MS) *
          (0.5 + Math.random() / 2);
        const asksTooMuch = (error.retryAfterMs ?? 0) > this.#timeoutMs;
        if (tries > this.retries || asksTooMuch || request.isTentative) {
          const note = asksTooMuch
            ? ", and asks for a pause longer than `timeoutMs`"
            : tries > 1
              ? ` (tried ${tries} times)`
              : "";
          const advice =
            error.cause && isOtherOrigin(this.#base.origin)
              ? corsAdvice([...this.#privateHeaders.keys()])
              : "";
          throw new ResourceError("IO", error.reason + note + advice, { cause: error.cause });
        }
        await this.#pause(Math.max(backOff, error.retryAfterMs ?? 0), request.signal);
      }
    }
  }

  close(): void {
    this.#lifetime.abort(new ResourceError("CLOSED", "the container has been closed"));
  }

  async #try<T>(request: HttpRequest, use: (exchange: Exchange) => Promise<T>): Promise<T> {
    const url = this.#base.resolve(request.name) + (request.query ?? "");
    throwIfAborted(this.#lifetime.signal);
    await this.#connections.acquire(request.signal);
    const exchange = new Exchange({
      timeoutMs: this.#timeoutMs,
      secrets: () => this.#secrets,
      signals: [request.signal, this.#lifetime.signal],
      release: () => this.#connections.release(),
    });
    try {
      exchange.response = await exchange.wait("the request", () =>
        this.#follow(url, request, exchange.signal),
      );
      const failure = await this.#judge(exchange, request);
      if (!failure) return await use(exchange);
      if ((exchange.size ?? Infinity) <= MAX_DRAINED_BYTES)
        await exchange.takeBody(MAX_DRAINED_BYTES).catch(() => {});
      throw failure;
    } catch (error) {
      exchange.close();
      if (leavesDoubt(error)) request.onDoubt?.(error);
      throw error;
    }
  }

  // `fetch` drops only a few well-known headers on the way to another origin, so redirects are followed here.
  async #follow(start: string, request: HttpRequest, signal: AbortSignal): Promise<Response> {
    const send = this.#options.fetch ?? fetch;
    let url = start;
    let isPrivate = !this.#privateHeaders.keys().next().done;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const headers = new Headers(isPrivate ? this.#privateHeaders : undefined);
      for (const [header, value] of Object.entries(request.headers ?? {}))
        headers.set(header, value);
      const response = await send(url, {
        method: request.method,
        body: request.body as BodyInit | undefined,
        headers,
        signal,
        redirect: isPrivate ? "manual" : "follow",
        cache: request.cache,
      });
      const location = [301, 302, 303, 307, 308].includes(response.status)
        ? response.headers.get("location")
        : null;
      if (response.type === "opaqueredirect") {
        // A browser does not tell where it leads, so it is followed without the caller's headers.
        isPrivate = false;
        continue;
      }
      if (location === null) return response;

      await response.body?.cancel();
      const next = URL.canParse(location, url) ? new URL(location, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol))
        throw new ResourceError("IO", "the server redirects to something other than an HTTP URL");
      isPrivate &&= next.origin === this.#base.origin;
      url = next.href;
    }
    throw new ResourceError("IO", `the server redirects more than ${MAX_REDIRECTS} times`);
  }

  async #judge(
    exchange: Exchange,
    { name, accepts = [] }: HttpRequest,
  ): Promise<ResourceError | undefined> {
    const { status, headers } = exchange.response;
    const answer = `the server answered ${status}`;
    if (status === 404 || status === 410)
      return new ResourceError("NOT_FOUND", `there is no such file (${answer})`);
    if (status !== 304 && (await this.#isMissing(exchange, name))) {
      return new ResourceError(
        "NOT_FOUND",
        `there is no such file (${answer}, which \`isMissing\` recognised)`,
      );
    }
    if ([200, 203, 204, ...accepts].includes(status)) return undefined;
    if (status === 401)
      return new ResourceError("ACCESS_DENIED", `${answer}; pass credentials in \`headers\``);
    if (status === 403)
      return new ResourceError(
        "ACCESS_DENIED",
        `${answer}; if it does so for missing files, set \`isMissing\``,
      );
    if (status === 408 || status === 429 || status >= 500)
      return new TransientError(answer, {
        retryAfterMs: parseRetryAfter(headers.get("retry-after")),
      });
    return new ResourceError("IO", answer);
  }

  async #isMissing(exchange: Exchange, name: string): Promise<boolean> {
    const { isMissing } = this.#options;
    if (!isMissing) return false;
    const copy = exchange.response.clone();
    try {
      return await exchange.wait("`isMissing`", async () => {
        try {
          return await isMissing(copy, name);
        } catch (error) {
          // A fault in the callback is not one of the network's, to be retried.
          const cause = redact(error, this.#secrets);
          throw new ResourceError("IO", `\`isMissing\` failed: ${cause.message}`, { cause });
        }
      });
    } finally {
      if (!copy.bodyUsed) copy.body?.cancel().catch(() => {});
    }
  }

  async #pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wake!: () => void;
    const pause = new Promise<void>((resolve) => (timer = setTimeout((wake = resolve), ms)));
    await raceAbort(raceAbort(pause, signal), this.#lifetime.signal).finally(() => {
      clearTimeout(timer);
      wake();
    });
  }
}

function leavesDoubt(error: unknown): error is ResourceError {
  if (error instanceof TransientError) return !error.hadNoEffect;
  return hasCode(error, "TIMEOUT") || hasCode(error, "ABORTED") || hasCode(error, "CLOSED");
}

export function parseRetryAfter(header: string | null): number | undefined {
  const ms = /^\d+$/.test(header ?? "")
    ? Number(header) * 1000
    : Date.parse(header ?? "") - Date.now();
  return ms >= 0 ? ms : undefined;
}
