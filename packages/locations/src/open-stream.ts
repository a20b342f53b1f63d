import { ReceivedSource } from "@holdall/archive";
import { ResourceError, type Container, type ResourceErrorCode } from "@holdall/core";
import { pace } from "@holdall/core/internal/async";
import { concatBytes, isBytes } from "@holdall/core/internal/containers";
import { limitOption, messageOf, toResourceError } from "@holdall/core/internal/errors";
import { decodePath } from "@holdall/core/internal/names";
import { discardStream, untilAborted, type ByteStream } from "@holdall/core/internal/streams";
import { HEAD_BYTES, openArchive } from "./archives.js";
import type { OpenContainerOptions } from "./open-options.js";

interface Origin {
  readonly label: string;
  /** A file's name, whose extension may tell the kind of archive. */
  readonly name: string;
  /** The length that is announced. */
  readonly size?: number | undefined;
}

/** What a Node stream may know: `fs` gives the path, and `http` the answer. */
interface NodeStream {
  readonly path?: unknown;
  readonly statusCode?: number | null;
}

const MAX_STREAM_BYTES = 64 * 2 ** 30;
const REFUSALS: Record<number, ResourceErrorCode> = {
  401: "ACCESS_DENIED",
  403: "ACCESS_DENIED",
  404: "NOT_FOUND",
  410: "NOT_FOUND",
};

export async function openStream(
  stream: ByteStream,
  options: OpenContainerOptions,
): Promise<Container> {
  const { path, statusCode } = stream as NodeStream;
  const name = typeof path === "string" ? path : "";
  const label = name || "an archive from a stream";
  if (statusCode && statusCode >= 300) throw refuse(stream, statusCode, label);
  return receiveArchive(stream, { label, name }, options);
}

export async function openResponse(
  response: Response,
  options: OpenContainerOptions,
): Promise<Container> {
  const { headers } = response;
  // A label holds no query, which may be a credential.
  const url = /^https?:[^?#]*/.exec(response.url)?.[0];
  const label = url ?? "an archive from a Response";
  const body = response.body ?? new Blob().stream();
  if (!response.ok) throw refuse(body, response.status, label);
  if (response.bodyUsed)
    throw new ResourceError("IO", "the Response's body has been read already", {
      container: label,
    });
  const size = headers.has("content-encoding") ? undefined : Number(headers.get("content-length"));
  return receiveArchive(body, { label, name: decodePath(url ?? ""), size }, options);
}

/** For the URLs that need no network: `data:` and `blob:`. */
export async function openLocalUrl(url: string, options: OpenContainerOptions): Promise<Container> {
  const response = await fetch(url).catch((cause: unknown) => {
    const container = `a ${url.slice(0, url.indexOf(":"))}: URL`;
    throw new ResourceError("IO", "it is malformed or has been revoked", { container, cause });
  });
  return openResponse(response, options);
}

function refuse(body: ByteStream, status: number, container: string): ResourceError {
  discardStream(body);
  return new ResourceError(REFUSALS[status] ?? "IO", `the server answered ${status}`, {
    container,
  });
}

/** Reads the stream to its end, since a ZIP archive's directory comes last. */
export async function receiveArchive(
  stream: ByteStream,
  { label, name, size = 0 }: Origin,
  options: OpenContainerOptions,
): Promise<Container> {
  let head: Uint8Array = new Uint8Array(0);
  async function* checked(limit: number): AsyncGenerator<Uint8Array> {
    checkLength(size, limit);
    let length = 0;
    try {
      for await (const chunk of untilAborted(stream, options.signal)) {
        if (!isBytes(chunk)) throw notBytes(chunk);
        checkLength((length += chunk.length), limit);
        if (head.length < HEAD_BYTES) head = concatBytes([head, chunk.subarray(0, HEAD_BYTES)]);
        yield chunk;
        await pace();
      }
    } catch (cause) {
      if (cause instanceof ResourceError) throw cause;
      throw new ResourceError("IO", `the stream failed: ${messageOf(cause)}`, { cause });
    }
  }

  let source: ReceivedSource | undefined;
  try {
    const limit = limitOption(
      "limits.maxStreamBytes",
      options.limits?.maxStreamBytes,
      MAX_STREAM_BYTES,
    );
    source = await ReceivedSource.receive(checked(limit), label);
    return await openArchive(source, name, head, options);
  } catch (error) {
    discardStream(stream);
    await source?.close();
    throw error instanceof ResourceError
      ? toResourceError(error, "IO", { container: label })
      : error;
  }
}

function checkLength(length: number, limit: number): void {
  if (length > limit)
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      `it holds over ${limit} bytes; raise limits.maxStreamBytes`,
    );
}

function notBytes(chunk: unknown): ResourceError {
  const given =
    typeof chunk === "string" ? "text, as it does once it has an encoding," : "something else";
  return new ResourceError("UNSUPPORTED", `the stream gives ${given} in place of bytes`);
}
