import { packZip } from "@holdall/container-zip";
import { constants } from "node:os";
import { listNames, withLocation, type LocationOptions } from "../location.js";
import { ProgressBar } from "../progress-bar.js";

export function pack(
  folder: string,
  destination: string,
  options: LocationOptions & { include?: string[] },
): Promise<void> {
  return withLocation(folder, options, async (manager, container) => {
    const matches = await Promise.all(
      (options.include ?? [undefined]).map((glob) => listNames(manager, glob)),
    );
    const included = new Set(matches.flat());
    const bar = new ProgressBar();
    // Stopping by way of an abort removes the unfinished file.
    const interruption = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      process.once(signal, () => {
        process.exitCode = 128 + constants.signals[signal];
        interruption.abort();
      });
    }
    try {
      await packZip(container, destination, {
        include: (name) => included.has(name),
        signal: interruption.signal,
        onProgress: (progress) => bar.update(progress),
      });
    } catch (error) {
      if (!interruption.signal.aborted) throw error;
    } finally {
      bar.clear();
    }
  });
}
