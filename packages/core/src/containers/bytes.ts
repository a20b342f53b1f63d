import type { ResourceStream } from "./container.js";
import { ResourceError } from "../errors/resource-error.js";

/** Unlike `instanceof`, also true for bytes from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function encodeUtf8(text: string): Uint8Array {
  if (!text.isWellFormed())
    throw new TypeError("the text holds half a surrogate pair, which UTF-8 cannot store");
  return new TextEncoder().encode(text);
}

export function chunksOf(
  body: ResourceStream["body"],
): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  return isBytes(body) ? [body] : body;
}

/**
 * Buffers a body as a plain `Uint8Array` that has its `buffer` to itself.
 * More than `limit` bytes are refused, with a message that names `option`.
 */
export async function collectBytes(
  { body, size }: Pick<ResourceStream, "body" | "size">,
  limit: number,
  option: string,
): Promise<Uint8Array> {
  const checkLength = (length: number): void => {
    if (length <= limit) return;
    const reason = `it holds ${length === size ? length : `over ${limit}`} bytes and at most ${limit} may be buffered; raise ${option}`;
    throw new ResourceError("LIMIT_EXCEEDED", reason);
  };
  if (isBytes(body)) {
    checkLength(body.length);
    return body.length === body.buffer.byteLength
      ? new Uint8Array(body.buffer)
      : new Uint8Array(body);
  }

  checkLength(size ?? 0);
  // Where the size is known, chunks are copied into place and the content is never held twice.
  const expected = new Uint8Array(size ?? 0);
  const surplus: Uint8Array[] = [];
  let length = 0;
  let placed = 0;
  for await (const chunk of body) {
    checkLength((length += chunk.length));
    if (length > expected.length) {
      surplus.push(chunk);
    } else {
      expected.set(chunk, placed);
      placed = length;
    }
  }
  return length === size && placed === size
    ? expected
    : concatBytes([expected.subarray(0, placed), ...surplus]);
}

export async function* mapStreamErrors(
  chunks: AsyncIterable<Uint8Array>,
  explain: (error: unknown) => Error | Promise<Error>,
): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks;
  } catch (error) {
    throw await explain(error);
  }
}

/** For a reader, who may change its chunks, out of bytes that belong to somebody else. */
export async function* copyChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield new Uint8Array(chunk);
}
