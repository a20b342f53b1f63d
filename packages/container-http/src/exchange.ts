// Loads late, with the first HTTP container.
import { ResourceError } from "@holdall/core";
import { abortError, onAbort } from "@holdall/core/internal/async";
import { concatBytes } from "@holdall/core/internal/containers";
import { watchForDrop } from "./dropped-connections.js";
import { describeChain, redact } from "./redaction.js";

/** A reader that is away this long may be waiting for a dependency, which needs a connection. */
const IDLE_MS = 1000;
const MAX_TIMER_MS = 2 ** 31 - 1;
/** If a list of codings has any other, `fetch` undoes none of them. */
const DECODED = /^\s*(?:(?:x-)?gzip|deflate|br|zstd)\s*$/i;
/** The start of a Zstandard frame. */
const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];

interface Circumstances {
  readonly retryAfterMs?: number | undefined;
  /** True if the request is known not to have been carried out. */
  readonly hadNoEffect?: boolean;
  readonly cause?: unknown;
}

/** A failure that another try may not meet. */
export class TransientError extends ResourceError {
  readonly retryAfterMs: number | undefined;
  readonly hadNoEffect: boolean;

  constructor(reason: string, { retryAfterMs, hadNoEffect = false, cause }: Circumstances = {}) {
    super("IO", reason, { cause });
    this.retryAfterMs = retryAfterMs;
    this.hadNoEffect = hadNoEffect;
  }
}

export interface ExchangeSettings {
  readonly timeoutMs: number;
  /** Asked when they are needed, since signing a request may add to them. */
  secrets(): readonly string[];
  readonly signals: readonly (AbortSignal | undefined)[];
  /** Gives the connection's permit back. Called once. */
  release(): void;
}

/** One request and its body, under one timeout and one connection permit. */
export class Exchange {
  response!: Response;
  readonly #controller = new AbortController();
  readonly #wasDropped = watchForDrop();
  readonly #settings: ExchangeSettings;
  readonly #stopListening: (() => void)[] = [];
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #interrupt: ((error: ResourceError) => void) | undefined;
  #stopped: ResourceError | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;
  #holdsPermit = true;
  #received = 0;
  readonly #firstBytes: number[] = [];
  #isFinished = false;

  constructor(settings: ExchangeSettings) {
    this.#settings = settings;
    for (const signal of settings.signals) {
      if (signal) this.#stopListening.push(onAbort(signal, () => this.#stop(abortError(signal))));
    }
    const aborted = settings.signals.find((signal) => signal?.aborted);
    if (aborted) this.#stop(abortError(aborted));
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** The body's length, where the headers can be believed. */
  get size(): number | undefined {
    const length = this.response.headers.get("content-length") ?? "";
    // Across origins, a browser shows the length but hides the encoding.
    return /^\d+$/.test(length) && !this.isEncoded && this.response.type !== "cors"
      ? Number(length)
      : undefined;
  }

  /** True if `fetch` may give other bytes than the server has sent. */
  get isEncoded(): boolean {
    const codings = (this.response.headers.get("content-encoding") ?? "").split(",");
    return codings.every((coding) => DECODED.test(coding));
  }

  /** Known once the body has begun. Not every `fetch` undoes zstd, and Node 20's does not. */
  get wasDecoded(): boolean {
    const isStillZstd =
      /zstd\s*$/i.test(this.response.headers.get("content-encoding") ?? "") &&
      ZSTD_MAGIC.every((byte, index) => byte === this.#firstBytes[index]);
    return this.isEncoded && !isStillZstd;
  }

  /** Waits for the network, until the timeout or an abort. */
  async wait<T>(what: string, start: () => Promise<T>): Promise<T> {
    if (this.#stopped) throw this.#stopped;
    const { timeoutMs } = this.#settings;
    const timeOut = (): void =>
      this.#stop(
        new ResourceError("TIMEOUT", `${what} stalled for ${timeoutMs} ms; raise \`timeoutMs\``),
      );
    const timer = setTimeout(timeOut, Math.min(timeoutMs, MAX_TIMER_MS));
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject;
        start().then(resolve, reject);
      });
    } catch (error) {
      if (error instanceof ResourceError) throw error;
      const cause = redact(error, this.#settings.secrets());
      throw new TransientError(`${what} failed: ${describeChain(cause)}`, {
        hadNoEffect: neverConnected(cause),
        cause,
      });
    } finally {
      clearTimeout(timer);
    }
  }

  /** The whole body if it is at most `limit` bytes long, and otherwise a stream of it. */
  async takeBody(limit: number): Promise<Uint8Array | AsyncIterable<Uint8Array>> {
    const start: Uint8Array[] = [];
    while ((this.size ?? 0) <= limit && this.#received <= limit) {
      const chunk = await this.#read();
      if (!chunk) return concatBytes(start);
      start.push(chunk);
    }
    this.#beIdle();
    return this.#stream(start);
  }

  close(): void {
    this.#stop(new ResourceError("CLOSED", "the response has been closed"));
  }

  async *#stream(start: Uint8Array[]): AsyncGenerator<Uint8Array> {
    try {
      yield* start.splice(0);
      for (let chunk = await this.#read(); chunk; chunk = await this.#read()) {
        this.#beIdle();
        yield chunk;
      }
    } finally {
      this.close();
    }
  }

  async #read(): Promise<Uint8Array | undefined> {
    clearTimeout(this.#idleTimer);
    const reader = (this.#reader ??= this.response.body?.getReader());
    const chunk = reader && (await this.wait("reading the body", () => reader.read())).value;
    if (chunk && this.#received < ZSTD_MAGIC.length)
      this.#firstBytes.push(...chunk.subarray(0, ZSTD_MAGIC.length));
    this.#received += chunk?.length ?? 0;
    if (chunk) return chunk;
    if (this.#received < (this.size ?? 0) || this.#wasDropped(this.response)) {
      throw new TransientError(`the body was cut off after ${this.#received} bytes`);
    }
    this.#isFinished = true;
    this.close();
    return undefined;
  }

  #beIdle(): void {
    if (this.#holdsPermit) this.#idleTimer = setTimeout(() => this.#releasePermit(), IDLE_MS);
  }

  #releasePermit(): void {
    if (this.#holdsPermit) this.#settings.release();
    this.#holdsPermit = false;
  }

  #stop(error: ResourceError): void {
    if (this.#stopped) return;
    this.#stopped = error;
    this.#interrupt?.(error);
    clearTimeout(this.#idleTimer);
    for (const stopListening of this.#stopListening) stopListening();
    if (!this.#isFinished) {
      // A custom `fetch` may ignore its signal, so the body is cancelled as well.
      (this.#reader ?? this.response?.body)?.cancel().catch(() => {});
      this.#controller.abort();
    }
    this.#releasePermit();
  }
}

function neverConnected({ code, cause }: Error & { code?: string }): boolean {
  return (
    /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/.test(code ?? "") ||
    (cause instanceof Error && neverConnected(cause))
  );
}
