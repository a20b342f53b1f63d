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
import { pace } from "@holdall/core/internal/async";
import { checkRange, readRange, streamRange } from "@holdall/core/internal/containers";
import { decodePlain, isPlain } from "./codecs/plain-entry.js";
import type { Directory } from "./format/central-directory.js";
import { readData, readLocalHeader } from "./format/entry-data.js";
import { modeOf, modifiedOf } from "./format/entry-details.js";
import { leastSizeOf } from "./format/entry-size.js";
import type { Entry } from "./format/entry.js";
import { Method, startsWith } from "./format/records.js";
import type { ZipSettings } from "./zip-options.js";

/** Inflating this much holds the main thread for a few milliseconds. Larger entries stream. */
const MAX_WHOLE_BYTES = 1024 * 1024;

export class ZipArchive implements Archive<Entry> {
  constructor(
    readonly file: RandomAccess,
    /** The same bytes, through a cache. */
    readonly reader: RandomAccess,
    readonly directory: Directory,
    readonly names: NameIndex<Entry>,
    readonly settings: ZipSettings,
  ) {}

  sizeOf(entry: Entry): number {
    return leastSizeOf(entry);
  }

  offsetOf(entry: Entry): number {
    return entry.localHeaderOffset;
  }

  /** By content, so that an entry stays current when only others in the archive change. */
  versionOf(entry: Entry): string {
    const content = `${entry.crc32}-${entry.uncompressedSize}`;
    return entry.compressionMethod === Method.WinZipAes
      ? `${content}-${this.file.version}`
      : content;
  }

  detailsOf(entry: Entry): ResourceInfo {
    return { modified: modifiedOf(entry), mode: modeOf(entry) };
  }

  async read(name: string, entry: Entry, options?: AbortOptions): Promise<EntryContent> {
    const isSmall = Math.max(entry.uncompressedSize, entry.compressedSize) <= MAX_WHOLE_BYTES;
    const decoder =
      isSmall && isPlain(entry, this.settings)
        ? undefined
        : new (await import("./codecs/entry-decoder.js")).EntryDecoder(name, entry, this.settings);
    if (decoder && !isSmall) return (signal) => decoder.stream(this.reader, signal);
    // A local read ends before a signal could be of use, and making one is costly.
    const { remote } = this.file;
    if (!remote) await pace();
    const data = await readData(this.reader, entry, remote ? options : undefined);
    if (remote) await pace();
    return decoder ? decoder.decodeWhole(data) : decodePlain(entry, data);
  }

  /** No CRC can be checked this way. */
  async readInPlace(entry: Entry, options?: AbortOptions): Promise<InPlace> {
    if (entry.compressionMethod !== Method.Stored || entry.isEncrypted)
      throw new ResourceError("UNSUPPORTED", "only a stored entry can be read in parts");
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

  async stillLists({ directory, start, end, isRebuilt }: Entry): Promise<boolean> {
    if (isRebuilt) return true;
    const header = await readRange(this.file, this.directory.start + start, end - start);
    return startsWith(directory, start, header);
  }
}
