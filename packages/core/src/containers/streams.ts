// Loads late, with the first stream. Between async iterables and the web's streams, so that a stop
// takes effect even while a read is stuck.
import { abortError, onAbort, raceAbort } from "../async/abort.js";
import { isBytes } from "./bytes.js";
import type { ResourceStream } from "./container.js";

export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

const ignore = (): void => {};

/** Ends the source on every way out, but does not wait for that: one branch of a tee ends only with the other. */
export async function* untilAborted(
  source: ByteStream,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const { next, end } = readerOf(source);
  try {
    for (;;) {
      const { done, value } = await raceAbort(next(), signal);
      if (done) return;
      yield value;
    }
  } finally {
    end().catch(ignore);
  }
}

/** Lets go of a stream that will not be read. */
export function discardStream(source: ByteStream): void {
  (async () => readerOf(source).end())().catch(ignore);
}

function readerOf(source: ByteStream): {
  next(): Promise<IteratorResult<Uint8Array, unknown> | ReadableStreamReadResult<Uint8Array>>;
  end(): Promise<unknown>;
} {
  // Not every browser can iterate over its own streams.
  if ("getReader" in source) {
    const reader = source.getReader();
    return { next: () => reader.read(), end: () => reader.cancel() };
  }
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: async () => iterator.next(),
    async end() {
      const ending = iterator.return?.();
      // The iterator of a Node stream ends only once the read in progress has. But to destroy a
      // server's request would cut the connection before it is answered.
      const stream = source as { destroy?(): void; httpVersion?: string; method?: string | null };
      if (!(stream.httpVersion && stream.method)) stream.destroy?.();
      return ending;
    },
  };
}

/** Opens a file whose reading stops on abort. If it opens only after that, it is closed. */
export async function openUntilAborted(
  opening: Promise<ResourceStream>,
  signal: AbortSignal,
): Promise<ResourceStream> {
  const stream = await raceAbort(opening, signal).catch((error: unknown) => {
    opening.then(closeUnread).catch(ignore);
    throw error;
  });
  const { body, size, mediaType, version } = stream;
  if (isBytes(body)) {
    // A body that falls short of its size must still be found out.
    const due = Math.max(size ?? 0, body.length);
    return { body, size: due, mediaType, version, close: () => stream.close?.() };
  }
  // A Node stream that fails while nobody reads it would otherwise end the process.
  (body as { on?(event: string, listener: () => void): void }).on?.("error", ignore);
  let isBegun = false;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    isBegun = true;
    yield* untilAborted(body as ByteStream, signal);
  }
  const close = (): Promise<void> | void => (isBegun ? stream.close?.() : closeUnread(stream));
  return { body: chunks(), size, mediaType, version, close };
}

async function closeUnread(stream: ResourceStream): Promise<void> {
  if (!isBytes(stream.body)) discardStream(stream.body);
  await stream.close?.();
}

/**
 * Asks `chunks` for more only when the stream's reader does. To stop, it aborts `stopper`, which
 * `chunks` must heed, and then ends them. An abort of `signal` errors the stream.
 */
export function toReadableStream(
  chunks: AsyncGenerator<Uint8Array>,
  stopper: AbortController,
  signal?: AbortSignal,
): ReadableStream<Uint8Array> {
  let stopListening = ignore;
  async function stop(): Promise<void> {
    stopListening();
    stopper.abort();
    await chunks.return(undefined).catch(ignore);
  }
  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      const abort = (): void => void stop().then(() => controller.error(abortError(signal!)));
      if (signal?.aborted) abort();
      else if (signal) stopListening = onAbort(signal, abort);
    },
    async pull(controller) {
      try {
        const { done, value } = await chunks.next();
        if (stopper.signal.aborted) return;
        if (!done) return controller.enqueue(value);
        controller.close();
      } catch (error) {
        if (!stopper.signal.aborted) controller.error(error);
      }
      stopListening();
    },
    cancel: stop,
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
