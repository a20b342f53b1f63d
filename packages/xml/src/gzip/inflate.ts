import type { Resource } from "@holdall/core";
import { collectBytes, concatBytes, isBytes } from "@holdall/core/internal/containers";
import { maxBytesOf } from "@holdall/core/internal/loaders";
import type { XmlReadOptions } from "../read-options.js";
import { isGzip } from "./stored-bytes.js";

type Chunk = Uint8Array | string;
type OnWarning = XmlReadOptions["onWarning"];

/** Inflates what was read on behalf of `resource`, within the limit that holds for its own bytes. */
export async function inflateWhole(
  bytes: Uint8Array,
  resource: Resource,
  onWarning: OnWarning,
): Promise<Uint8Array> {
  const body = inflateIfGzip([bytes], onWarning, resource.name) as AsyncIterable<Uint8Array>;
  return collectBytes(
    { body },
    maxBytesOf(resource),
    "limits.maxResourceBytes, which also bounds what gzip inflates to",
  );
}

export async function* inflateIfGzip(
  source: AsyncIterable<Chunk> | Iterable<Chunk>,
  onWarning: OnWarning,
  resourceName?: string,
): AsyncGenerator<Chunk> {
  const rest = (async function* () {
    yield* source;
  })();
  try {
    let head: Chunk = new Uint8Array(0);
    while (isBytes(head) && head.length < 2) {
      const { done, value } = await rest.next();
      if (done) break;
      // A copy, since the source may reuse its buffer.
      head =
        isBytes(value) && (head.length > 0 || value.length < 2)
          ? concatBytes([head, value])
          : value;
    }
    const whole = prepend(head, rest);
    if (!isBytes(head) || !isGzip(head)) return yield* whole;
    const { gunzip } = await import("@holdall/compression");
    yield* gunzip(whole as AsyncIterable<Uint8Array>, ({ hasTrailingBytes }) => {
      const message = "bytes after the gzip data are ignored";
      if (hasTrailingBytes) onWarning?.({ message, resourceName, line: 1, column: 1 });
    });
  } finally {
    await rest.return();
  }
}

async function* prepend(head: Chunk, rest: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  yield head;
  yield* rest;
}
