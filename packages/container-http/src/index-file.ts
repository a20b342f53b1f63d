import { ResourceError, normalizeName } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";
import { decodeText, parseJson } from "@holdall/core/internal/text";

/** Reads `{ "version": 1, "files": [...] }`, or a bare array of names. */
export function parseIndex(bytes: Uint8Array, mediaType: string | undefined): string[] {
  let index: { version?: unknown; files?: unknown } | null;
  try {
    index = parseJson(decodeText(bytes, undefined, mediaType, "save it as UTF-8")) as typeof index;
  } catch (cause) {
    throw new ResourceError("CORRUPT", `the index cannot be read: ${messageOf(cause)}`, { cause });
  }
  const { version = 1, files } = Array.isArray(index) ? { files: index } : (index ?? {});
  if (version !== 1)
    throw new ResourceError(
      "UNSUPPORTED",
      `the index has version ${JSON.stringify(version)}, and only version 1 is known`,
    );
  if (!Array.isArray(files) || !files.every((name) => typeof name === "string")) {
    throw new ResourceError(
      "CORRUPT",
      'the index must have the form { "version": 1, "files": ["a.xml"] }',
    );
  }
  try {
    return [
      ...new Set(files.filter((name) => !name.endsWith("/")).map((name) => normalizeName(name))),
    ];
  } catch (cause) {
    throw new ResourceError("CORRUPT", `the index lists a bad name: ${messageOf(cause)}`, {
      cause,
    });
  }
}
