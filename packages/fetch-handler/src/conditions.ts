// Validators, conditional requests and ranges, as RFC 9110 has them in sections 8.8, 13 and 14.
import type { ResourceStream } from "@holdall/core";

/** From `start` up to but without `end`. It cannot be satisfied if it is empty. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A digest, since a version may hold any character, and may tell of inodes or of another server. */
export async function entityTagOf({ version, size }: ResourceStream): Promise<string | undefined> {
  if (version === undefined) return undefined;
  // Only a secure context has `subtle`.
  const digest = await globalThis.crypto?.subtle?.digest(
    "SHA-256",
    new TextEncoder().encode(`${size} ${version}`),
  );
  return digest && `"${btoa(String.fromCharCode(...new Uint8Array(digest, 0, 18)))}"`;
}

export function judgeConditions(headers: Headers, etag: string | undefined): 304 | 412 | undefined {
  const [mustMatch, mustNotMatch] = ["if-match", "if-none-match"].map((name) =>
    headers
      .get(name)
      ?.split(",")
      .map((tag) => tag.trim()),
  );
  if (mustMatch && !mustMatch.some((tag) => tag === "*" || tag === etag)) return 412;
  return mustNotMatch?.some((tag) => tag === "*" || tag.replace(/^W\//, "") === etag)
    ? 304
    : undefined;
}

/** `undefined` if the whole file is due: for several ranges, a malformed one, or one of another version. */
export function rangeOf(
  headers: Headers,
  size: number | undefined,
  etag: string | undefined,
): ByteRange | undefined {
  const [, first, last] = /^bytes=[ \t]*(\d*)-(\d*)$/i.exec(headers.get("range") ?? "") ?? [];
  if (size === undefined || (!first && !last)) return undefined;
  if (headers.has("if-range") && headers.get("if-range") !== etag) return undefined;
  if (!first)
    return size === 0 && +last > 0 ? undefined : { start: Math.max(0, size - +last), end: size };
  if (last && +last < +first) return undefined;
  return { start: +first, end: last ? Math.min(+last + 1, size) : size };
}
