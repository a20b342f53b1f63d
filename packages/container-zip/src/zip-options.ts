import { resolveLimits, type ArchiveLimits } from "@holdall/archive";
import { ResourceError, type ResourceWarning } from "@holdall/core";
import { quote } from "@holdall/core/internal/errors";
import { resolveEncoding } from "@holdall/core/internal/text";

/** Its output is checked against the entry's size and CRC-32. */
export type Decompressor = (
  compressed: AsyncIterable<Uint8Array>,
  entry: { readonly name: string; readonly size: number },
) => AsyncIterable<Uint8Array>;

/** Another name for `ResourceWarning`. */
export type ZipWarning = ResourceWarning;

export interface ZipLimits {
  /** Default: 5 million. */
  maxEntries?: number;
  /** Archives within archives, the outermost included. Default: 16. */
  maxNesting?: number;
  /** For the central directory, a decompressor's window, and an inner archive that cannot be read in place. Default: 512 MiB. */
  maxBufferedBytes?: number;
}

export interface ZipOptions {
  /**
   * The code page of names that are not marked as UTF-8, or "auto" to judge it from the names.
   * By default UTF-8 is tried, then CP437.
   */
  nameEncoding?: string | undefined;
  /** For ZipCrypto and WinZip AES. A string is taken as UTF-8. */
  password?: string | Uint8Array | undefined;
  /** Finds an entry in any letter case, if none has the exact name. */
  ignoreCase?: boolean | undefined;
  /** By the number of the compression method, such as 98 for PPMd. */
  decompressors?: Readonly<Record<number, Decompressor>> | undefined;
  limits?: ZipLimits | undefined;
  /** Gives the container `write` and `remove`. Where there is no archive yet, the first write makes one. */
  writable?: boolean | undefined;
  /** Where the central directory is lost, gives the entries that are still whole. */
  recover?: boolean | undefined;
  /** Hears of entries that are lost, hidden or renamed, and of names that look garbled. */
  onWarning?: ((warning: ResourceWarning) => void) | undefined;
}

export interface NestedZipOptions extends ZipOptions {
  /** Leaves the outer container open when this one closes. */
  leaveOpen?: boolean | undefined;
}

export interface ZipSettings extends ZipOptions {
  readonly password: Uint8Array | undefined;
  readonly ignoreCase: boolean;
  readonly limits: ArchiveLimits;
}

export function resolveSettings(options: ZipOptions): ZipSettings {
  const { nameEncoding, password, ignoreCase = false, limits } = options;
  return {
    ...options,
    nameEncoding: nameEncoding === undefined ? undefined : resolveNameEncoding(nameEncoding),
    password: typeof password === "string" ? new TextEncoder().encode(password) : password,
    ignoreCase,
    limits: resolveLimits(limits),
  };
}

function resolveNameEncoding(label: string): string {
  if (label === "auto") return label;
  const encoding = /^(?:cp|ibm)?-?437$/i.test(label) ? "cp437" : resolveEncoding(label);
  if (encoding) return encoding;
  throw new ResourceError("UNSUPPORTED", `the nameEncoding ${quote(label)} is not supported`);
}
