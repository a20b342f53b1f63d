import { packZip } from "@holdall/container-zip";
import { withLocation, type LocationOptions } from "../location.js";
import { ProgressBar } from "../progress-bar.js";

export function pack(
  folder: string,
  destination: string,
  options: LocationOptions & { include?: string },
): Promise<void> {
  return withLocation(folder, options, async (_, container) => {
    const bar = new ProgressBar();
    // Stopping by way of the signal removes the unfinished file.
    const interruption = new AbortController();
    process.once("SIGINT", () => interruption.abort());
    await packZip(container, destination, {
      include: options.include,
      signal: interruption.signal,
      onProgress: (progress) => bar.update(progress),
    }).finally(() => bar.clear());
  });
}
