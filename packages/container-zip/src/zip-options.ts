import { limitOption } from "@holdall/core/internal/errors";

/** Its output is checked against the entry's size and CRC-32. */
export type Decompressor = (
  compressed: AsyncIterable<Uint8Array>,
  entry: { readonly name: string; readonly size: number },
) => AsyncIterable<Uint8Array>;

export interface ZipLimits {
  /** Default: 5 million. */
  maxEntries?: number;
  /** Archives within archives, the outermost included. Default: 16. */
  maxNesting?: number;
  /** For the central directory, and for an inner archive that cannot be read in place. Default: 512 MiB. */
  maxBufferedBytes?: number;
}

export interface ZipOptions {
  /** The code page of names that are not marked as UTF-8. By default UTF-8 is tried, then CP437. */
  nameEncoding?: string | undefined;
  /** For ZipCrypto and WinZip AES. A string is taken as UTF-8. */
  password?: string | Uint8Array | undefined;
  /** Finds an entry in any letter case, if none has the exact name. */
  ignoreCase?: boolean | undefined;
  /** By the number of the compression method, such as 93 for Zstandard. */
  decompressors?: Readonly<Record<number, Decompressor>> | undefined;
  limits?: ZipLimits | undefined;
}

export interface NestedZipOptions extends ZipOptions {
  /** Leaves the outer container open when this one closes. */
  leaveOpen?: boolean | undefined;
}

export function resolveLimits(limits: ZipLimits = {}): Required<ZipLimits> {
  return {
    maxEntries: limitOption("limits.maxEntries", limits.maxEntries, 5_000_000),
    maxNesting: limitOption("limits.maxNesting", limits.maxNesting, 16),
    maxBufferedBytes: limitOption(
      "limits.maxBufferedBytes",
      limits.maxBufferedBytes,
      512 * 1024 * 1024,
    ),
  };
}
