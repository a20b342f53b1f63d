import type { AbortOptions, RandomAccess } from "@holdall/core";
import { concatBytes, streamRange } from "@holdall/core/internal/containers";

/** Files in a row, as one. It owns them. */
export class JoinedFile implements RandomAccess {
  size = 0;
  /** Where each part begins. */
  readonly starts: number[] = [];
  readonly version: string | undefined;
  readonly remote: boolean | undefined;
  readonly pageBytes: number | undefined;
  readonly #parts: RandomAccess[] = [];

  /** `named` is the part that the user has opened, which stands for the whole. */
  constructor(private readonly named: RandomAccess) {
    this.version = named.version;
    this.remote = named.remote;
    this.pageBytes = named.pageBytes;
  }

  add(part: RandomAccess): void {
    this.#parts.push(part);
    this.starts.push(this.size);
    this.size += part.size;
  }

  async read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (const [part, start, count] of this.#cut(offset, length))
      pieces.push(await part.read(start, count, options));
    return pieces.length === 1 ? pieces[0] : concatBytes(pieces);
  }

  async *chunks(
    offset: number,
    length: number,
    options?: AbortOptions,
  ): AsyncGenerator<Uint8Array> {
    for (const range of this.#cut(offset, length)) yield* streamRange(...range, options?.signal);
  }

  async close(): Promise<void> {
    await Promise.all(
      [...new Set([this.named, ...this.#parts])].map(async (part) => part.close?.()),
    );
  }

  *#cut(offset: number, length: number): Generator<[RandomAccess, offset: number, length: number]> {
    const first = this.starts.findLastIndex((start) => start <= offset);
    for (let index = first, position = offset; position < offset + length; index++) {
      const start = position - this.starts[index];
      const count = Math.min(this.#parts[index].size - start, offset + length - position);
      yield [this.#parts[index], start, count];
      position += count;
    }
  }
}
