import {
  corrupt,
  type Archive,
  type EntryContent,
  type InPlace,
  type NameIndex,
} from "@holdall/archive";
import {
  ResourceError,
  type AbortOptions,
  type RandomAccess,
  type ResourceInfo,
} from "@holdall/core";
import { pace, throwIfAborted } from "@holdall/core/internal/async";
import {
  checkRange,
  collectBytes,
  copyChunks,
  freshVersion,
  readRange,
  streamRange,
} from "@holdall/core/internal/containers";
import type { Entry } from "./format/entry.js";
import { BLOCK, Header } from "./format/header.js";

const MAX_WHOLE_BYTES = 1024 * 1024;
const HOLE_BYTES = 512 * 1024;

/** Tar has no checksum of an entry's content, so its header is read again with it, to notice another archive. */
export class TarArchive implements Archive<Entry> {
  /** Nothing in an entry tells one content from another, so all entries change with the archive. */
  readonly #version: string;

  constructor(
    /** The plain archive. */
    readonly file: RandomAccess,
    /** The same bytes, through a cache. Without one, `file` never changes, and each read gives new bytes. */
    private readonly cache: RandomAccess | undefined,
    readonly names: NameIndex<Entry>,
  ) {
    this.#version = file.version ?? freshVersion();
  }

  get #reader(): RandomAccess {
    return this.cache ?? this.file;
  }

  sizeOf({ size }: Entry): number {
    return size;
  }

  offsetOf({ headerOffset }: Entry): number {
    return headerOffset;
  }

  versionOf({ headerOffset }: Entry): string {
    return `${this.#version} at ${headerOffset}.`;
  }

  detailsOf({ mtime, mode }: Entry): ResourceInfo {
    const modified = new Date(1000 * mtime);
    return { modified: Number.isNaN(modified.getTime()) ? undefined : modified, mode };
  }

  async read(_: string, entry: Entry, options?: AbortOptions): Promise<EntryContent> {
    const { headerOffset, dataOffset, size, text, stretches, fault } = entry;
    if (fault) throw new ResourceError(fault.code, fault.reason);
    if (text) return text.slice();
    if (size > MAX_WHOLE_BYTES || stretches) return (signal) => this.#streamAll(entry, signal);
    await pace();
    if (!this.cache) return this.file.read(dataOffset, size);
    const length = dataOffset + size - headerOffset;
    const bytes = await readRange(
      this.#reader,
      headerOffset,
      length,
      this.file.remote ? options : undefined,
    );
    if (!isHeaderOf(entry, bytes)) throw replaced();
    return new Uint8Array(bytes.subarray(length - size));
  }

  async readInPlace(entry: Entry): Promise<InPlace> {
    if (entry.fault || entry.text)
      throw new ResourceError("UNSUPPORTED", "this entry cannot be read in parts");
    const chunks: InPlace["chunks"] = (offset, length, options) => {
      checkRange(entry, offset, length);
      return this.#stream(entry, offset, offset + length, options?.signal);
    };
    const read: InPlace["read"] = async (offset, length, options) => {
      checkRange(entry, offset, length);
      if (!entry.stretches)
        return readRange(this.#reader, entry.dataOffset + offset, length, options);
      return collectBytes({ body: chunks(offset, length, options), size: length }, Infinity, "");
    };
    return { read, chunks };
  }

  async stillLists(entry: Entry): Promise<boolean> {
    return isHeaderOf(entry, await readRange(this.file, entry.headerOffset, BLOCK));
  }

  async *#streamAll(entry: Entry, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    let left = entry.size;
    for await (const chunk of copyChunks(this.#stream(entry, 0, entry.size, signal))) {
      if ((left -= chunk.length) === 0 && !(await this.stillLists(entry))) throw replaced();
      yield chunk;
    }
  }

  async *#stream(
    entry: Entry,
    from: number,
    to: number,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<Uint8Array> {
    let position = from;
    const stretches = entry.stretches ?? [{ start: 0, length: entry.size, stored: 0 }];
    for (const { start, length, stored } of [...stretches, { start: to, length: 0, stored: 0 }]) {
      for (const holeEnd = Math.min(start, to); position < holeEnd;) {
        await pace();
        throwIfAborted(signal);
        const zeros = new Uint8Array(Math.min(HOLE_BYTES, holeEnd - position));
        position += zeros.length;
        yield zeros;
      }
      const count = Math.min(start + length, to) - position;
      if (count <= 0) continue;
      yield* streamRange(this.#reader, entry.dataOffset + stored + position - start, count, signal);
      position += count;
    }
  }
}

function isHeaderOf({ checksum }: Entry, bytes: Uint8Array): boolean {
  return new Header(bytes.subarray(0, BLOCK)).checksum === checksum;
}

const replaced = (): Error => corrupt("the entry's header is no longer what it was");
