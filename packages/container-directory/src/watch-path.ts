import type { StopWatching } from "@holdall/core";
import { messageOf } from "@holdall/core/internal";
import { isTemporary } from "./atomic-write.js";

export interface PathWatch {
  onChange(path: string): void;
  onError(error: unknown): void;
  ignores?(path: string): boolean;
}

/** Watches a file, or all files under a folder. The path need not exist yet. */
export async function watchPath(path: string, listener: PathWatch): Promise<StopWatching> {
  const { watch } = await import("chokidar");
  const watcher = watch(path, {
    ignoreInitial: true,
    ignored: (candidate) => isTemporary(candidate) || (listener.ignores?.(candidate) ?? false),
  });
  watcher.on("all", (event, changed) => {
    if (event === "add" || event === "change" || event === "unlink") listener.onChange(changed);
  });
  let onError: (error: unknown) => void;
  // chokidar means to pass over a missing path, but fails to recognise one inside a test runner's sandbox.
  watcher.on("error", (error) => /\bENOENT\b/.test(messageOf(error)) || onError(error));
  try {
    await new Promise<void>((resolve, reject) => {
      onError = reject;
      watcher.once("ready", resolve);
    });
  } catch (error) {
    await watcher.close();
    throw error;
  }
  onError = (error) => listener.onError(error);
  return () => watcher.close();
}
