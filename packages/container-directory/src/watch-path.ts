import type { StopWatching } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";
import type { FSWatcher } from "chokidar";
import { realpath } from "node:fs/promises";
import { join } from "node:path";
import { isTemporary } from "./atomic-write.js";

/** No event tells of a link above the path being pointed elsewhere, as a deployment does, so that is polled. */
const RELINK_POLL_MS = 500;

export interface PathWatch {
  onChange(path: string): void;
  onError(error: unknown): void;
  ignores?(path: string): boolean;
}

/** Watches a file, or all files under a folder. The path need not exist yet. */
export async function watchPath(path: string, listener: PathWatch): Promise<StopWatching> {
  const locate = (): Promise<string | undefined> => realpath(path).catch(() => undefined);
  let location = await locate();
  let watcher = await startWatcher(path, listener);

  const followRelink = async (): Promise<void> => {
    const previous = location;
    location = (await locate()) ?? previous;
    if (previous === undefined || location === previous) return;
    const oldFiles = filesOf(watcher);
    await watcher.close();
    watcher = await startWatcher(path, listener);
    for (const file of new Set([...oldFiles, ...filesOf(watcher)])) listener.onChange(file);
  };
  let polling = Promise.resolve();
  const timer = setInterval(() => {
    polling = polling.then(followRelink).catch((error: unknown) => listener.onError(error));
  }, RELINK_POLL_MS);

  return async () => {
    clearInterval(timer);
    await polling;
    await watcher.close();
  };
}

async function startWatcher(path: string, listener: PathWatch): Promise<FSWatcher> {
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
  return watcher;
}

function filesOf(watcher: FSWatcher): string[] {
  const folders = watcher.getWatched();
  const paths = Object.entries(folders).flatMap(([folder, entries]) =>
    entries.map((entry) => join(folder, entry)),
  );
  return paths.filter((path) => !(path in folders));
}
