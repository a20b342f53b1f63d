// Loads late, with the first `watch`.
import type { StopWatching } from "@holdall/core";
import { messageOf } from "@holdall/core/internal/errors";
import type { FSWatcher } from "chokidar";
import { realpath, stat } from "node:fs/promises";
import { join, normalize } from "node:path";
import { isTemporary } from "./atomic-write.js";
import { versionOf } from "./open-file.js";

/** No event tells of a link or folder above the path being swapped, as a deployment does, so that is polled. */
const POLL_MS = 500;
/** To smooth over an editor's save, chokidar ignores such paths, even the one that it is to watch. */
const LIKE_AN_EDITORS_FILE = /~$|\.sw[px]$|\.subl/;

export interface PathWatch {
  onChange(path: string): void;
  onError(error: unknown): void;
  ignores?(path: string): boolean;
}

interface Target {
  /** When this changes, the watcher is looking at the wrong thing. */
  readonly identity: string;
  /** Of a file. chokidar misses a rewrite of it that keeps its size and date, as `cp -p` may. */
  readonly version: string | undefined;
}

/** Watches a file, or all files under a folder. The path need not exist yet. */
export async function watchPath(path: string, listener: PathWatch): Promise<StopWatching> {
  let target = await findTarget(path);
  const displaced = new Set<string>();
  const start = (): Promise<FSWatcher> =>
    startWatcher(path, listener, (name) => displaced.add(name));
  let watcher = await start();

  const poll = async (): Promise<void> => {
    const previous = target;
    target = (await findTarget(path)) ?? previous;
    if (
      displaced.size === 0 &&
      (previous === undefined || target!.identity === previous.identity)
    ) {
      if (target?.version !== previous?.version) listener.onChange(path);
      return;
    }
    const oldFiles = [...filesOf(watcher), ...displaced];
    await watcher.close();
    displaced.clear();
    watcher = await start();
    for (const file of new Set([...oldFiles, ...filesOf(watcher)])) listener.onChange(file);
  };
  let polling = Promise.resolve();
  const timer = setInterval(() => {
    polling = polling.then(poll).catch((error: unknown) => listener.onError(error));
  }, POLL_MS);

  return async () => {
    clearInterval(timer);
    await polling;
    await watcher.close();
  };
}

async function findTarget(path: string): Promise<Target | undefined> {
  try {
    const real = await realpath(path);
    const stats = await stat(real, { bigint: true });
    return stats.isDirectory()
      ? { identity: `${real} ${stats.dev} ${stats.ino}`, version: undefined }
      : { identity: real, version: versionOf(stats) };
  } catch {
    return undefined;
  }
}

/** chokidar loses track where a folder takes a file's place, or something ignored takes that of either. */
async function startWatcher(
  path: string,
  listener: PathWatch,
  onDisplaced: (path: string) => void,
): Promise<FSWatcher> {
  const { watch } = await import("chokidar");
  const [files, folders] = [new Set<string>(), new Set<string>()];
  const watcher = watch(path, {
    ignoreInitial: true,
    atomic: !LIKE_AN_EDITORS_FILE.test(path),
    ignored(candidate, stats) {
      const isIgnored = isTemporary(candidate) || (listener.ignores?.(candidate) ?? false);
      const known = normalize(candidate);
      if (
        isIgnored
          ? files.has(known) || folders.has(known)
          : stats?.isDirectory() && files.has(known)
      )
        onDisplaced(known);
      return isIgnored;
    },
  });
  watcher.on("all", (event, changed) => {
    const known = event.endsWith("Dir") ? folders : files;
    if (event.startsWith("unlink")) known.delete(changed);
    else known.add(changed);
    if (known === files) listener.onChange(changed);
  });
  let onError: (error: unknown) => void;
  // chokidar means to pass over a missing path, but fails to recognise one inside a test runner's sandbox.
  // A link that leads in a circle is as good as missing.
  watcher.on("error", (error) => /\b(?:ENOENT|ELOOP)\b/.test(messageOf(error)) || onError(error));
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
  for (const file of filesOf(watcher)) files.add(file);
  for (const folder of Object.keys(watcher.getWatched()))
    if (folder.length > path.length) folders.add(folder);
  return watcher;
}

function filesOf(watcher: FSWatcher): string[] {
  const folders = watcher.getWatched();
  const paths = Object.entries(folders).flatMap(([folder, entries]) =>
    entries.map((entry) => join(folder, entry)),
  );
  return paths.filter((path) => !(path in folders));
}
