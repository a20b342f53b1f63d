import { ResourceError } from "@holdall/core";
import { limitOption } from "@holdall/core/internal/errors";

export interface ArchiveLimits {
  readonly maxEntries: number;
  readonly maxNesting: number;
  readonly maxBufferedBytes: number;
}

export function resolveLimits(limits: Partial<ArchiveLimits> = {}): ArchiveLimits {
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

export function checkEntryCount(count: number, maxEntries: number): void {
  if (count > maxEntries)
    throw new ResourceError(
      "LIMIT_EXCEEDED",
      `the archive has more than ${maxEntries} entries; raise limits.maxEntries`,
    );
}
