import type { AbortOptions } from "@holdall/core";
import { throwIfAborted } from "@holdall/core/internal/async";
import { ABSENT, overtaken, type FileToStore } from "@holdall/core/internal/containers";
import { createHash } from "node:crypto";
import { closeSync, existsSync, openSync, renameSync, rmSync, statSync } from "node:fs";
import { rename } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { systemCodeOf } from "./file-errors.js";
import { versionAt } from "./open-file.js";

/** Windows refuses a rename over a file that a reader or a virus scanner has open. So do some shares. */
const REFUSALS = ["EPERM", "EACCES", "EBUSY"];
const PAUSE_MS = 50;
/** A lock is held for three system calls, so one of this age was left by a process that died. */
const STALE_LOCK_MS = 5000;

export interface Renaming extends AbortOptions, Pick<FileToStore, "replaces"> {
  /** Closes the target, if the caller has it open. */
  letGo?(): Promise<void>;
}

export async function renameOver(
  temporary: { readonly path: string; readonly inode?: bigint },
  target: string,
  { replaces, letGo, signal }: Renaming,
): Promise<void> {
  for (let triesLeft = process.platform === "win32" ? 600 : 40; ; triesLeft--) {
    throwIfAborted(signal);
    try {
      if (replaces === undefined) return await rename(temporary.path, target);
      return await withLock(target, () => {
        if ((versionAt(target) ?? ABSENT) !== replaces) throw overtaken();
        renameSync(temporary.path, target);
      });
    } catch (error) {
      // On a share, a rename may be carried out and its answer lost.
      const isGone = !existsSync(temporary.path);
      const landed = isGone && statSync(target, { bigint: true, throwIfNoEntry: false });
      if (landed && landed.ino === (temporary.inode ?? landed.ino)) return;
      if (triesLeft === 0 || !REFUSALS.includes(systemCodeOf(error) ?? "")) throw error;
    }
    await sleep(PAUSE_MS);
    await letGo?.();
  }
}

/** Keeps another Holdall from renaming between our check and our rename. */
async function withLock(target: string, work: () => void): Promise<void> {
  const key = createHash("sha256").update(basename(target).toLowerCase()).digest("hex");
  const lock = join(dirname(target), `.holdall-${key.slice(0, 36)}.tmp`);
  while (!tryLock(lock)) await sleep(PAUSE_MS / 10);
  try {
    work();
  } finally {
    discard(lock);
  }
}

function tryLock(lock: string): boolean {
  try {
    closeSync(openSync(lock, "wx"));
    return true;
  } catch (error) {
    // With this, it may have been made all the same.
    if (systemCodeOf(error) === "EIO") discard(lock);
    if (systemCodeOf(error) !== "EEXIST") throw error;
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > STALE_LOCK_MS) rmSync(lock, { force: true });
    return false;
  }
}

/** Removes a file of our own. Failing to is never what the caller needs to hear of. */
export function discard(path: string, triesLeft = 1): void {
  try {
    rmSync(path, { force: true });
  } catch {
    if (triesLeft > 0) discard(path, triesLeft - 1);
  }
}
