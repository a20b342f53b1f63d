import { throwIfAborted } from "@holdall/core/internal/async";
import { foldCase } from "@holdall/core/internal/names";
import { nameOfError, type Folder } from "./handles.js";

/** The pauses double up to this, and so come to two seconds. */
const LONGEST_PAUSE_MS = 1024;

/** Gives the way to name each file's lock, so that it is the same from whatever folder above it. */
export async function lockNamesIn(root: Folder): Promise<(name: string) => string> {
  try {
    const segments = await (await navigator.storage.getDirectory()).resolve(root);
    if (segments) return (name) => ["private", ...segments, name].join("/");
  } catch {
    // There is no private file system for it to lie in.
  }
  // Any other folder has no path. Two files may share a lock, but one file must not have two.
  return (name) => ["other", ...[root.name, ...name.split("/")].slice(-2)].join("/");
}

/** Runs `change` while no other container, in any tab of this origin, changes the file. */
export async function inTurn(
  lockName: string,
  signal: AbortSignal | undefined,
  change: () => Promise<void>,
): Promise<void> {
  throwIfAborted(signal);
  const locks = globalThis.navigator?.locks;
  if (!locks) return change();
  try {
    await locks.request(`holdall:${foldCase(lockName)}`, signal ? { signal } : {}, change);
  } catch (error) {
    if (error === signal?.reason) throwIfAborted(signal);
    throw error;
  }
}

/** Chromium still holds a stream's own lock on its file for a moment after `abort` resolves. */
export async function onceUnlocked(work: () => Promise<void>): Promise<void> {
  for (let pauseMs = 1; ; pauseMs *= 2) {
    try {
      return await work();
    } catch (error) {
      const isLocked = nameOfError(error) === "NoModificationAllowedError";
      if (!isLocked || pauseMs > LONGEST_PAUSE_MS) throw error;
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
    }
  }
}
