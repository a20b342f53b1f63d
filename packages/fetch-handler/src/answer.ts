import type { Container, ResourceError, ResourceErrorCode, ResourceStream } from "@holdall/core";
import { raceAbort } from "@holdall/core/internal/async";
import { emitWarning, toResourceError } from "@holdall/core/internal/errors";
import { openUntilAborted, toReadableStream } from "@holdall/core/internal/streams";
import { lookup } from "mrmime";
import { bodyOf } from "./body.js";
import { entityTagOf, judgeConditions, rangeOf } from "./conditions.js";
import { nameAt } from "./name-at.js";

interface Settings {
  readonly container: Container;
  readonly base: string;
  readonly headers: Headers;
  readonly onError: ((error: ResourceError) => void) | undefined;
}

interface Answer {
  readonly status: number;
  readonly headers?: Record<string, string | undefined>;
  readonly body?: ReadableStream<Uint8Array> | string;
}

/**
 * An archive is a stranger's content: it runs no script, sends no form and loads nothing from
 * elsewhere. It keeps its origin, or a service worker would not be asked for its images.
 */
const DEFAULT_HEADERS = {
  "cache-control": "no-cache",
  "content-security-policy":
    "sandbox allow-same-origin; default-src 'self' data:; style-src 'self' 'unsafe-inline' data:",
  "x-content-type-options": "nosniff",
};

const STATUSES: Partial<Record<ResourceErrorCode, number>> = {
  INVALID_NAME: 400,
  ACCESS_DENIED: 403,
  NOT_FOUND: 404,
  UNSUPPORTED: 501,
  ABORTED: 503,
  CHANGED: 503,
  CLOSED: 503,
  TIMEOUT: 504,
};

/** All that a failure's body says, since a message names paths and labels. */
const PHRASES: Record<number, string> = {
  400: "Bad Request",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  412: "Precondition Failed",
  416: "Range Not Satisfiable",
  500: "Internal Server Error",
  501: "Not Implemented",
  503: "Service Unavailable",
  504: "Gateway Timeout",
};

const UNKNOWN_TYPE = "application/octet-stream";

export async function answer(request: Request, settings: Settings): Promise<Response> {
  const { status, headers: own = {}, body } = await decide(request, settings);
  const headers = new Headers(DEFAULT_HEADERS);
  for (const name of Object.keys(DEFAULT_HEADERS))
    if (settings.headers.has(name)) headers.delete(name);
  settings.headers.forEach((value, name) => value !== "" && headers.append(name, value));
  for (const [name, value] of Object.entries(own))
    if (value !== undefined) headers.set(name, value);
  return new Response(request.method === "HEAD" ? null : (body ?? null), { status, headers });
}

async function decide(
  request: Request,
  { container, base, onError = emitWarning }: Settings,
): Promise<Answer> {
  if (request.method !== "GET" && request.method !== "HEAD")
    return refusal(405, { allow: "GET, HEAD" });
  let resourceName: string | undefined;
  const explain = (cause: unknown): ResourceError =>
    toResourceError(cause, "IO", { resourceName, container: container.label });
  const stopper = new AbortController();
  try {
    resourceName = nameAt(new URL(request.url).pathname, base);
    if (resourceName === undefined) return refusal(404);
    const onBreak = (cause: unknown): ResourceError => {
      const error = explain(cause);
      if (!stopper.signal.aborted) onError(error);
      return error;
    };
    return await raceAbort(
      serve(request, container, resourceName, stopper, onBreak),
      request.signal,
    );
  } catch (cause) {
    stopper.abort();
    const error = explain(cause);
    const status = STATUSES[error.code] ?? 500;
    if (status >= 500 && !request.signal.aborted) onError(error);
    return refusal(status);
  }
}

async function serve(
  request: Request,
  container: Container,
  name: string,
  stopper: AbortController,
  onBreak: (cause: unknown) => ResourceError,
): Promise<Answer> {
  const { signal } = stopper;
  const file = await openUntilAborted((async () => container.open(name, { signal }))(), signal);
  let isHandedOn = false;
  try {
    const { size } = file;
    const etag = await entityTagOf(file);
    const verdict = judgeConditions(request.headers, etag);
    if (verdict === 304) return { status: 304, headers: { etag } };
    if (verdict === 412) return refusal(412);
    const range = request.method === "GET" ? rangeOf(request.headers, size, etag) : undefined;
    if (range && range.start >= range.end)
      return refusal(416, { "content-range": `bytes */${size}` });

    const headers = {
      "accept-ranges": size === undefined ? undefined : "bytes",
      "content-length": (range ? range.end - range.start : size)?.toString(),
      "content-range": range && `bytes ${range.start}-${range.end - 1}/${size}`,
      "content-type": mediaTypeOf(name, file),
      etag,
    };
    if (request.method === "HEAD") return { status: 200, headers };
    isHandedOn = true;
    const chunks = await bodyOf({ container, name, file, range, signal }, onBreak);
    return {
      status: range ? 206 : 200,
      headers,
      body: toReadableStream(chunks, stopper, request.signal),
    };
  } finally {
    if (!isHandedOn) await file.close?.();
  }
}

function mediaTypeOf(name: string, { mediaType = "" }: ResourceStream): string {
  const isTelling = /^[\w.+-]+\/[ -~]+$/.test(mediaType) && !mediaType.endsWith("/octet-stream");
  // The library takes a name without a dot for an extension, and looks it up in a plain object.
  const byExtension: unknown = /\.[^./]+$/.test(name) ? lookup(name) : undefined;
  return isTelling ? mediaType : typeof byExtension === "string" ? byExtension : UNKNOWN_TYPE;
}

function refusal(status: number, headers?: Answer["headers"]): Answer {
  const own = { "cache-control": "no-store", "content-type": "text/plain; charset=utf-8" };
  return { status, headers: { ...own, ...headers }, body: PHRASES[status] };
}
