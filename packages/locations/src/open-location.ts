// Loads late, with the first location.
import type { Container } from "@holdall/core";
import type { OpenContainerOptions } from "./open-options.js";
import { openPath } from "./open-path.js";
import { openUrl } from "./open-url.js";
import { followSteps, splitSteps } from "./steps.js";

export async function openLocation(
  location: string | URL,
  options: OpenContainerOptions,
): Promise<Container> {
  const text = String(location);
  const isBucket = /^s3:\/\//i.test(text);
  const [start, ...steps] = splitSteps(
    isBucket && text !== location ? decodeURIComponent(text) : text,
  );
  const container = isBucket
    ? (await import("./open-bucket.js")).openBucket(start, steps, options)
    : /^(?:data:[^,]*,|blob:)/i.test(start)
      ? (await import("./open-stream.js")).openLocalUrl(start, options)
      : (/^https?:\/\//i.test(start) ? openUrl : openPath)(start, steps, options);
  return followSteps(await container, steps, options);
}
