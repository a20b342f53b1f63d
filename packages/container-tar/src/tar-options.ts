import { resolveLimits, type ArchiveLimits } from "@holdall/archive";
import { ResourceError, type ResourceWarning } from "@holdall/core";
import { limitOption, quote } from "@holdall/core/internal/errors";
import { resolveEncoding } from "@holdall/core/internal/text";

export interface TarLimits {
  /** Default: 5 million. */
  maxEntries?: number;
  /** Archives within archives, the outermost included. Default: 16. */
  maxNesting?: number;
  /** For the index, a decompressor's window, and an inner archive that cannot be read in place. Default: 512 MiB. */
  maxBufferedBytes?: number;
  /** The size of a compressed archive once it is inflated, which takes temporary space. Default: 64 GiB. */
  maxInflatedBytes?: number;
}

export interface TarOptions {
  /** The code page of names that are not UTF-8. Default: windows-1252. */
  nameEncoding?: string | undefined;
  /** Finds an entry in any letter case, if none has the exact name. */
  ignoreCase?: boolean | undefined;
  limits?: TarLimits | undefined;
  /** Where the archive is cut off, gives the entries that are still whole. */
  recover?: boolean | undefined;
  /** Hears of entries that are renamed or left out, of trailing bytes, and of an end that may be missing. */
  onWarning?: ((warning: ResourceWarning) => void) | undefined;
}

export interface NestedTarOptions extends TarOptions {
  /** Leaves the outer container open when this one closes. */
  leaveOpen?: boolean | undefined;
}

export interface TarSettings extends ArchiveLimits {
  readonly nameEncoding: string | undefined;
  readonly ignoreCase: boolean;
  readonly maxInflatedBytes: number;
  readonly recover: boolean;
  readonly onWarning: TarOptions["onWarning"];
}

export function resolveSettings({
  nameEncoding,
  ignoreCase = false,
  limits,
  recover = false,
  onWarning,
}: TarOptions): TarSettings {
  // `openContainer` passes on what was meant for a ZIP archive, where these two have a meaning.
  const label = /^auto$|437$/.test(nameEncoding ?? "auto") ? undefined : nameEncoding;
  const encoding = label && resolveEncoding(label);
  if (label && !encoding)
    throw new ResourceError("UNSUPPORTED", `the nameEncoding ${quote(label)} is not supported`);
  return {
    ...resolveLimits(limits),
    maxInflatedBytes: limitOption(
      "limits.maxInflatedBytes",
      limits?.maxInflatedBytes,
      64 * 2 ** 30,
    ),
    nameEncoding: encoding,
    ignoreCase,
    recover,
    onWarning,
  };
}
