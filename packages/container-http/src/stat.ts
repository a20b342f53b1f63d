import type { ResourceInfo } from "@holdall/core";
import { hasCode } from "@holdall/core/internal/errors";
import { browserCache } from "./browsers.js";
import { contentRangeOf } from "./content-range.js";
import type { Exchange } from "./exchange.js";
import type { HttpClient } from "./http-client.js";
import { trustedVersionOf } from "./versions.js";

export async function requestInfo(
  client: HttpClient,
  name: string,
  signal: AbortSignal | undefined,
): Promise<ResourceInfo> {
  const request = { name, signal, cache: browserCache("no-store") };
  try {
    if (!client.judgesBodies) {
      // A compressed length would not be the size.
      const headers = { "accept-encoding": "identity" };
      return await client.request(
        { ...request, method: "HEAD", headers, isTentative: true },
        toInfo,
      );
    }
  } catch (error) {
    // A signed URL may be good for GET alone, and only a body tells why S3 says no.
    if (hasCode(error, "TIMEOUT")) throw error;
  }
  // `isMissing` gets the response that `open` would show it.
  const range = client.judgesBodies ? {} : { headers: { range: "bytes=0-0" }, accepts: [206, 416] };
  return client.request({ ...request, ...range }, toInfo);
}

async function toInfo(exchange: Exchange): Promise<ResourceInfo> {
  exchange.close();
  const { response } = exchange;
  // Only an empty file has no first byte, and the other headers are those of an error page.
  if (response.status === 416) return { size: 0 };
  const modified = new Date(response.headers.get("last-modified") ?? NaN);
  return {
    size: response.status === 206 ? contentRangeOf(exchange)?.size : exchange.size,
    modified: Number.isNaN(modified.getTime()) ? undefined : modified,
    mediaType: response.headers.get("content-type") ?? undefined,
    version: trustedVersionOf(response),
  };
}
