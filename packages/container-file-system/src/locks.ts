import { throwIfAborted } from "@holdall/core/internal/async";
import { foldCase } from "@holdall/core/internal/names";
import { nameOfError, type Folder } from "./handles.js";

/** The pauses double up to this, and so come to two seconds. */
const LONGEST_PAUSE_MS = 1024;

/** Runs `change` while no other container, in any tab of this origin, changes the file. */
export async function inTurn(
  root: Folder,
  name: string,
  signal: AbortSignal | undefined,
  change: () => Promise<void>,
): Promise<void> {
  throwIfAborted(signal);
  const locks = globalThis.navigator?.locks;
  if (!locks) return change();
  // A handle has no path. A file's name and its folder's are the same from whatever root.
  const key = foldCase([root.name, ...name.split("/")].slice(-2).join("/"));
  try {
    await locks.request(`holdall:${key}`, signal ? { signal } : {}, change);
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
