import { ResourceError, type AbortOptions, type RandomAccess } from "@holdall/core";
import { collectBytes } from "@holdall/core/internal/containers";
import { Readable } from "node:stream";
import { EntryDecoder } from "./codecs/entry-decoder.js";
import { checkEntryCount, readEntries, type Entry } from "./format/central-directory.js";
import { locateDirectory } from "./format/end-record.js";
import { readData, readLocalHeader, streamData, streamRange } from "./format/entry-data.js";
import { Flag, Length, Method, checkRange, corrupt, readRange } from "./format/records.js";
import { NameIndex } from "./names/name-index.js";
import { pace } from "./pacing.js";
import { PagedReader } from "./paged-reader.js";
import { ReadAhead } from "./read-ahead.js";
import type { ZipLimits, ZipOptions } from "./zip-options.js";

/** Inflating this much holds the main thread for a few milliseconds. Larger entries stream. */
const MAX_WHOLE_BYTES = 1024 * 1024;

export interface ArchiveSettings extends ZipOptions {
  readonly limits: Required<ZipLimits>;
}

/** One version of an archive, with its index read. Its file closes when the last holder lets go. */
export class Archive {
  #holders = 1;
  #closing: Promise<void> | undefined;

  private constructor(
    private readonly file: RandomAccess,
    private readonly reader: RandomAccess,
    private readonly directoryStart: number,
    readonly names: NameIndex,
    private readonly settings: ArchiveSettings,
  ) {}

  /** Takes over `file`, also if it fails. */
  static async open(
    file: RandomAccess,
    settings: ArchiveSettings,
    signal: AbortSignal,
  ): Promise<Archive> {
    try {
      const { maxEntries, maxBufferedBytes } = settings.limits;
      const { location, tail } = await locateDirectory(file, { signal });
      if (location.entryCount * Length.CentralFileHeader > location.size)
        throw corrupt("the archive's central directory is damaged");
      checkEntryCount(location.entryCount, maxEntries);
      if (location.size > maxBufferedBytes) {
        throw new ResourceError(
          "LIMIT_EXCEEDED",
          `the central directory has ${location.size} bytes; raise limits.maxBufferedBytes`,
        );
      }
      const entries = readEntries(
        await tail.read(location.start, location.size),
        location,
        maxEntries,
      );
      const names = new NameIndex(entries, settings.nameEncoding, settings.ignoreCase ?? false);
      const pages = file.remote ? new PagedReader(file, signal) : undefined;
      pages?.seed(tail.start, tail.bytes);
      return new Archive(file, pages ?? new ReadAhead(file), location.start, names, settings);
    } catch (error) {
      await Promise.allSettled([(async () => file.close?.())()]);
      throw error;
    }
  }

  get version(): string | undefined {
    return this.file.version;
  }

  get isRemote(): boolean {
    return this.file.remote ?? false;
  }

  /** By content, so that an entry stays current when only others in the archive change. */
  versionOf(entry: Entry): string {
    const content = `${entry.crc32}-${entry.uncompressedSize}`;
    return entry.compressionMethod === Method.WinZipAes ? `${content}-${this.version}` : content;
  }

  /** Small entries come whole. For others, it gives a way to start the stream. */
  async read(
    name: string,
    entry: Entry,
    options?: AbortOptions,
  ): Promise<Uint8Array | ((signal: AbortSignal) => AsyncIterable<Uint8Array>)> {
    const decoder = new EntryDecoder(name, entry, this.settings);
    const size = entry.uncompressedSize;
    if (size > MAX_WHOLE_BYTES || entry.compressedSize > MAX_WHOLE_BYTES) {
      return (signal) => decoder.decodeStream(streamData(this.reader, entry, signal));
    }
    // A local read ends before a signal could be of use, and making one is costly.
    if (!this.isRemote) await pace();
    const data = await readData(this.reader, entry, this.isRemote ? options : undefined);
    if (this.isRemote) await pace();
    if (decoder.isPlain) return decoder.decodeWhole(data);
    return collectBytes({ body: decoder.decodeStream(Readable.from([data])), size }, Infinity, "");
  }

  /** A stored entry's bytes, where they lie. No CRC can be checked that way. */
  async readInPlace(
    entry: Entry,
    options?: AbortOptions,
  ): Promise<Required<Pick<RandomAccess, "read" | "chunks">>> {
    if (entry.compressionMethod !== Method.Stored || entry.generalPurposeBitFlag & Flag.Encrypted) {
      throw new ResourceError("UNSUPPORTED", "only a stored entry can be read in parts");
    }
    if (entry.compressedSize !== entry.uncompressedSize)
      throw corrupt("the stored entry has two different sizes");
    const { dataOffset } = await readLocalHeader(this.reader, entry, 0, options);
    const locate = (offset: number, length: number): number => {
      checkRange({ size: entry.compressedSize }, offset, length);
      return dataOffset + offset;
    };
    return {
      read: async (offset, length, options) =>
        readRange(this.reader, locate(offset, length), length, options),
      chunks: (offset, length, options) =>
        streamRange(this.reader, locate(offset, length), length, options?.signal),
    };
  }

  /** Reads an entry's header again, for a source that has no other way to tell of a change. */
  async stillLists(entry: Entry): Promise<boolean> {
    const header = await readRange(
      this.file,
      this.directoryStart + entry.start,
      entry.end - entry.start,
    );
    return header.equals(entry.directory.subarray(entry.start, entry.end));
  }

  hold(): void {
    this.#holders++;
  }

  /** True if this was the last holder, who then closes it. */
  letGo(): boolean {
    return --this.#holders === 0;
  }

  close(): Promise<void> {
    return (this.#closing ??= (async () => this.file.close?.())());
  }
}
