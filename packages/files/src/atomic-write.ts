// Loads late, with the first write.
import { throwIfAborted } from "@holdall/core/internal/async";
import { concatBytes, type FileToStore } from "@holdall/core/internal/containers";
import { randomUUID } from "node:crypto";
import { existsSync, fstatSync, statSync, type Stats } from "node:fs";
import { mkdir, open, type FileHandle } from "node:fs/promises";
import { dirname, sep } from "node:path";
import { discard, renameOver, type Renaming } from "./rename-over.js";

const WRITE_BYTES = 256 * 1024;
const MAX_SYSTEM_WRITE = 1024 * 1024 * 1024;

export interface AtomicWrite extends Renaming, Pick<FileToStore, "modified" | "mode"> {
  /** For a copy, whose original is still there after a power cut: a new file is not synced. */
  readonly isCopy?: boolean;
}

export function isTemporary(path: string): boolean {
  return /(?:^|[\\/])\.holdall-[\da-f-]{36}\.tmp$/.test(path);
}

export function temporaryIn(folder: string): string {
  return `${folder}${sep}.holdall-${randomUUID()}.tmp`;
}

export function permissionsOfNew(mode = 0o666): number {
  return (mode & 0o777) | 0o600;
}

/** Writes beside the target, syncs and renames, so that the target is always the old file or the new. */
export async function writeAtomically(
  target: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options: AtomicWrite,
): Promise<void> {
  const { mode, modified, signal } = options;
  const folder = dirname(target);
  if (!existsSync(folder)) await mkdir(folder, { recursive: true });
  const old = statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile())
    throw new Error(`${old.isDirectory() ? "a folder" : "a special file"} has that name`);
  const isSynced = old !== undefined || !options.isCopy;

  const temporary = temporaryIn(folder);
  // The content of a private file is never readable by others, even for a moment.
  const permissions = old ? 0o600 : permissionsOfNew(mode);
  try {
    const handle = await open(temporary, "wx", permissions);
    let inode: bigint;
    try {
      inode = fstatSync(handle.fd, { bigint: true }).ino;
      // The next piece is made while one is written.
      let writing = Promise.resolve();
      for await (const piece of gather(chunks)) {
        await writing;
        throwIfAborted(signal);
        (writing = writeAll(handle, piece)).catch(() => {});
      }
      await writing;
      if (old) await inherit(handle, old, mode);
      if (modified) await handle.utimes(new Date(), modified);
      if (isSynced) await handle.sync();
    } finally {
      await handle.close();
    }
    await renameOver({ path: temporary, inode }, target, options);
  } catch (error) {
    discard(temporary);
    throw error;
  }
  if (isSynced) await syncFolder(folder);
}

/** `writeFile` would cut the bytes into many small writes. */
async function writeAll(handle: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length;)
    done += (await handle.write(bytes, done, Math.min(bytes.length - done, MAX_SYSTEM_WRITE)))
      .bytesWritten;
}

/** Joins small chunks, since each write is a trip to the thread pool. */
async function* gather(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let length = 0;
  const flush = (): Uint8Array => ((length = 0), concatBytes(held.splice(0)));
  for await (const chunk of chunks) {
    if (length > 0 && length + chunk.length > WRITE_BYTES) yield flush();
    if (chunk.length >= WRITE_BYTES) yield chunk;
    else length += held[held.push(chunk) - 1].length;
  }
  if (length > 0) yield flush();
}

/** The new file takes the old one's owner and permissions, but for whether `mode` is executable. */
async function inherit(handle: FileHandle, old: Stats, mode: number | undefined): Promise<void> {
  // Only root may give a file away, and some file systems have no owners.
  await handle
    .chown(old.uid, old.gid)
    .catch(() => handle.chown(-1, old.gid))
    .catch(() => {});
  const readers = (old.mode & 0o444) >> 2;
  await handle.chmod(
    mode === undefined ? old.mode : (old.mode & 0o666) | (mode & 0o111 && readers),
  );
}

/** Makes the rename survive a power cut. Windows and some file systems cannot, and the file is saved anyway. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, "r").catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close().catch(() => {});
}
