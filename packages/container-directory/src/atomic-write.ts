import { randomUUID } from "node:crypto";
import { mkdir, open, rename, rm, stat, type FileHandle } from "node:fs/promises";
import { dirname, join } from "node:path";
import { unlessMissing } from "./file-errors.js";

export function isTemporary(path: string): boolean {
  return /(?:^|[\\/])\.holdall-[\da-f-]{36}\.tmp$/.test(path);
}

/** Writes beside the target, syncs and renames, so that the target is always the old file or the new. */
export async function writeAtomically(
  target: string,
  fill: (handle: FileHandle) => Promise<void>,
): Promise<void> {
  const folder = dirname(target);
  await mkdir(folder, { recursive: true });
  const old = await stat(target).catch(unlessMissing);
  if (old && !old.isFile())
    throw new Error(`${old.isDirectory() ? "a folder" : "a special file"} has that name`);

  const temporary = join(folder, `.holdall-${randomUUID()}.tmp`);
  // The content of a private file is never readable by others, even for a moment.
  const handle = await open(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      await fill(handle);
      if (old) {
        // Only root may give a file away, and some file systems have no owners.
        await handle
          .chown(old.uid, old.gid)
          .catch(() => handle.chown(-1, old.gid))
          .catch(() => {});
        await handle.chmod(old.mode);
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw error;
  }
  await syncFolder(folder);
}

/** Makes the rename survive a power cut. Windows and some file systems cannot, and the file is saved anyway. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, "r").catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}
