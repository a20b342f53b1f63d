import type { Exchange } from "./exchange.js";

export interface ContentRange {
  readonly start: number;
  readonly end: number;
  /** Of the whole file. */
  readonly size: number;
}

/** Under Content-Encoding the numbers count compressed bytes, and are of no use. */
export function contentRangeOf({ response, isEncoded }: Exchange): ContentRange | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(response.headers.get("content-range") ?? "");
  if (response.status !== 206 || !match || isEncoded || Number(match[2]) >= Number(match[3]))
    return undefined;
  return { start: Number(match[1]), end: Number(match[2]) + 1, size: Number(match[3]) };
}

/** True for a part from another origin that does not expose its Content-Range. */
export function hidesRange({ response }: Exchange): boolean {
  return (
    response.status === 206 && response.type === "cors" && !response.headers.has("content-range")
  );
}

/** A browser asks for a range uncompressed, so this can be believed even across origins. */
export function lengthOfPart({ response }: Exchange): number | undefined {
  const length = response.headers.get("content-length") ?? "";
  return /^\d+$/.test(length) ? Number(length) : undefined;
}
