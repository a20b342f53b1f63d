import type { Decompressor } from "../zip-options.js";

/**
 * A decompressor stops when it has enough, which with damaged data can be early. What it leaves is
 * read too, since AES is authenticated at the very end, and such an entry often has no CRC-32.
 */
export function readingToTheEnd(decompress: Decompressor): Decompressor {
  return async function* (data, entry) {
    const source = data[Symbol.asyncIterator]();
    // A failure stays, in case it has gone to a read-ahead that nobody waits for.
    let latest: Promise<IteratorResult<Uint8Array>> | undefined;
    const next = (): Promise<IteratorResult<Uint8Array>> =>
      (latest = latest?.then(() => source.next()) ?? source.next());
    async function* lent(): AsyncGenerator<Uint8Array> {
      for (let piece = await next(); !piece.done; piece = await next()) yield piece.value;
    }
    try {
      yield* decompress(lent(), entry);
      while (!(await next()).done);
    } finally {
      await source.return?.();
    }
  };
}
