import { ResourceError, type ResourceErrorCode } from "@holdall/core";
import { toResourceError, type Place } from "@holdall/core/internal/errors";

export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof ResourceError
    ? undefined
    : (error as { code?: string } | undefined)?.code;
}

export function isMissing(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(systemCodeOf(error) ?? "");
}

export function unlessMissing(error: unknown): undefined {
  if (!isMissing(error)) throw error;
  return undefined;
}

export function explainFileError(
  error: unknown,
  fallback: ResourceErrorCode,
  place: Place,
): ResourceError {
  const isDenied = ["EACCES", "EPERM", "EROFS"].includes(systemCodeOf(error) ?? "");
  return toResourceError(error, isDenied ? "ACCESS_DENIED" : fallback, place);
}
