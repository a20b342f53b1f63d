import {
  ResourceError,
  type Container,
  type RandomAccess,
  type ResourceStream,
} from "@holdall/core";
import { chunksOf, copyChunks, isBytes, streamRange } from "@holdall/core/internal/containers";
import { hasCode } from "@holdall/core/internal/errors";
import { untilAborted } from "@holdall/core/internal/streams";
import type { ByteRange } from "./conditions.js";

interface Order {
  readonly container: Container;
  readonly name: string;
  readonly file: ResourceStream;
  readonly range: ByteRange | undefined;
  readonly signal: AbortSignal;
}

/**
 * Takes over the file. The first chunk is read here, so that a failure so early still gets a status.
 * `onBreak` hears of a later one.
 */
export async function bodyOf(
  order: Order,
  onBreak: (cause: unknown) => Error,
): Promise<AsyncGenerator<Uint8Array>> {
  let isAnswered = false;
  async function* body(): AsyncGenerator<Uint8Array> {
    const chunks = read(order);
    try {
      const first = await chunks.next();
      // A generator that has not begun would not run its `finally` when it is ended.
      yield new Uint8Array(0);
      if (!first.done) yield first.value;
      yield* chunks;
    } catch (error) {
      throw isAnswered ? onBreak(error) : error;
    } finally {
      await chunks.return(undefined);
    }
  }
  const begun = body();
  await begun.next();
  isAnswered = true;
  return begun;
}

async function* read(order: Order): AsyncGenerator<Uint8Array> {
  const { file, range, signal } = order;
  let inPlace: RandomAccess | undefined;
  try {
    inPlace = await openInPlace(order);
    if (!inPlace) return yield* slice(file, range);
    const { start, end } = range!;
    yield* copyChunks(untilAborted(streamRange(inPlace, start, end - start, signal), signal));
  } finally {
    await Promise.all([inPlace, file].map(async (opened) => opened?.close?.()));
  }
}

/** Where a range can be had without reading up to it, and from the very version that the headers describe. */
async function openInPlace({
  container,
  name,
  file,
  range,
  signal,
}: Order): Promise<RandomAccess | undefined> {
  if (!range?.start || isBytes(file.body)) return undefined;
  const access = await container.openRandomAccess?.(name, { signal }).catch((error: unknown) => {
    if (hasCode(error, "UNSUPPORTED")) return undefined;
    throw error;
  });
  if (access?.size === file.size && access?.version === file.version) return access;
  await access?.close?.();
  return undefined;
}

/** Holds the file's last bytes back until it has ended well, or a damaged one would arrive looking whole. */
async function* slice(
  { body, size }: ResourceStream,
  range: ByteRange | undefined,
): AsyncGenerator<Uint8Array> {
  const { start = 0, end = size ?? Infinity } = range ?? {};
  let offset = 0;
  let last: Uint8Array | undefined;
  for await (const chunk of chunksOf(body)) {
    const part = chunk.subarray(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += chunk.length;
    if (size !== undefined && offset > size) break;
    if (part.length === 0) continue;
    if (offset === size) last = part;
    else yield part;
    if (offset >= end && !last) return;
  }
  if (size !== undefined && offset !== size)
    throw new ResourceError("CORRUPT", `it does not have the ${size} bytes that were announced`);
  if (last) yield last;
}
