import { throwIfAborted } from "@holdall/core/internal/async";
import { foldCase } from "@holdall/core/internal/names";
import { nameOfError, type Folder } from "./handles.js";

/** The pauses double up to this, and so come to two seconds. */
const LONGEST_PAUSE_MS = 1024;

/** What tells a folder from others. A picked one has no path, but only a name. */
export async function pathOf(folder: Folder): Promise<string> {
  try {
    const segments = await (await navigator.storage.getDirectory()).resolve(folder);
    if (segments) return ["private", ...segments].join("/");
  } catch {
    // There is no private file system for it to lie in.
  }
  return `picked/${folder.name}`;
}

/** Runs `change` while no other container, in any tab of this origin, changes the file. */
export async function inTurn(
  path: string,
  signal: AbortSignal | undefined,
  change: () => Promise<void>,
): Promise<void> {
  throwIfAborted(signal);
  const locks = globalThis.navigator?.locks;
  if (!locks) return change();
  try {
    await locks.request(`holdall:${foldCase(path)}`, signal ? { signal } : {}, change);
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
