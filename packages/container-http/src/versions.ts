import { ABSENT } from "@holdall/core/internal/containers";

const ETAG = "etag ";
const MODIFIED = "modified ";

/** An ETag if the server gives one, else the date. */
export function versionOf({ headers }: Response): string | undefined {
  const etag = headers.get("etag");
  const modified = headers.get("last-modified");
  return etag ? ETAG + etag : modified ? MODIFIED + modified : undefined;
}

export function conditionFor(version: string): Record<string, string> {
  if (version.startsWith(ETAG)) return { "if-none-match": version.slice(ETAG.length) };
  const date = version.slice(MODIFIED.length);
  return version.startsWith(MODIFIED) && !Number.isNaN(Date.parse(date))
    ? { "if-modified-since": date }
    : {};
}

/** True for a 304 about a file with another date, as when an older one has been put back. */
export function isOlderFile(version: string, answered: string | undefined): boolean {
  return (
    version.startsWith(MODIFIED) &&
    answered !== undefined &&
    answered.startsWith(MODIFIED) &&
    answered !== version
  );
}

/** A date in the very second of the response would stay the same through another change in that second. */
export function trustedVersionOf(response: Response): string | undefined {
  const { headers } = response;
  const date = headers.get("date");
  const age =
    (date ? Date.parse(date) : Date.now()) - Date.parse(headers.get("last-modified") ?? "");
  // Across origins the server's clock is hidden, and ours may differ from it.
  const isTooNew = Math.abs(age) < (date ? 1000 : 60_000);
  return !headers.has("etag") && isTooNew ? undefined : versionOf(response);
}

/** The header that makes a write fail unless it replaces this version. */
export function conditionToReplace(version: string | undefined): Record<string, string> {
  if (version === ABSENT) return { "if-none-match": "*" };
  return version?.startsWith(ETAG) ? { "if-match": version.slice(ETAG.length) } : {};
}
