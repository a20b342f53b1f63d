import type { StopWatching } from "@holdall/core";
import { once } from "node:events";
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
  try {
    await once(watcher, "ready");
  } catch (error) {
    await watcher.close();
    throw error;
  }
  watcher.on("error", (error) => listener.onError(error));
  return () => watcher.close();
}
