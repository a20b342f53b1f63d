import { corrupt } from "@holdall/archive";
import { ResourceError } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";

export function damaged(how: string, cause?: unknown): ResourceError {
  return corrupt(`the entry is damaged: ${how}`, cause);
}

export const wrongChecksum = (): ResourceError => damaged("its CRC-32 does not match");

export function wrongSize(length: number, size: number): ResourceError {
  return damaged(
    length > size
      ? `it inflates to more than its declared size of ${size} bytes`
      : `its size is ${length} bytes instead of ${size}`,
  );
}

/** For what a decompressor throws. */
export function asDamage(error: unknown): ResourceError {
  return error instanceof ResourceError ? error : damaged(messageOf(error), error);
}
